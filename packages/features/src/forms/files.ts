import { sameItems } from '@xamlet/data';
import type { PropertySink } from '@xamlet/dom';
import { isA } from '@xamlet/reactive';

const filesOf = (target: object): File[] => [...((target as HTMLInputElement).files ?? [])];

/** A file input's list is live, so a source gets an array. */
export const filesSink: PropertySink = {
  type: Object,
  editor: { name: 'files', isEditable: () => false, read: filesOf },
  convert: (value) => (isA(value, File) ? [value] : [...((value ?? []) as Iterable<File>)]),
  write(target, value): void {
    const files = (value ?? []) as File[];
    if (sameItems(files, filesOf(target))) return;
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    (target as HTMLInputElement).files = transfer.files;
  },
};
