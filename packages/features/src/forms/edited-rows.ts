import { isA, isTemporal } from '@xamlet/reactive';
import type { TemplateInstance } from '@xamlet/templates';
import { focusedField } from './text-fields.js';

/** Whether items differ from those of these rows only by plain values whose rows are being edited. */
export function areEditedRows(rows: readonly TemplateInstance[], items: readonly unknown[]): boolean {
  const isPlainValue = (value: unknown): boolean => Object(value) !== value || isA(value, Date) || isTemporal(value);
  const isEdited = (row: TemplateInstance): boolean => row.roots.some(focusedField);
  return (
    rows.length === items.length &&
    rows.every(
      (row, at) =>
        Object.is(row.data, items[at]) || (isPlainValue(row.data) && isPlainValue(items[at]) && isEdited(row)),
    )
  );
}
