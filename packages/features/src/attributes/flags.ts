import { acceptAll, definePlace, guarded, sharedPlace, toFlag } from '@xamlet/dom';
import type { PropertyDefinition } from '@xamlet/properties';
import { CodedError } from '@xamlet/reactive';

/** The place that `flag.active` means: an attribute that is there or not. */
export function flagPlace(written: string): PropertyDefinition {
  const name = written.slice('flag.'.length);
  if (!/^[a-z_][\w:.-]*$/i.test(name)) throw new CodedError('markup-error', `"${name}" is no name of an attribute.`);
  return sharedPlace(`flag.${name}`, () =>
    definePlace(`flag.${name}`, Boolean, {
      check: acceptAll,
      convert: toFlag,
      takes: 'boolean',
      authored: (target) => (target as Element).hasAttribute(name) || undefined,
      write: (target, value) => void guarded(target as Element).toggleAttribute(name, !!value),
    }),
  );
}
