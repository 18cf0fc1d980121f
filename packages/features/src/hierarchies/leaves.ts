import { MissingMember, type Failing } from '@xamlet/binding';
import { isCollection } from '@xamlet/data';
import { nearMatchesSlot, untracked, type DiagnosticCode } from '@xamlet/reactive';
import { memberNames } from '../hints/member-names.js';

const childLists = /* @__PURE__ */ new WeakSet<object>();

/** Notes an element whose ItemsSource is an item's children, which a leaf lacks. */
export function markChildList(element: object): void {
  childLists.add(element);
}

/** Whether the object has a collection of nearly that name. */
function isLikelyTypo([object, name]: readonly [object, string]): boolean {
  const holdsCollection = (key: string): boolean => isCollection(untracked(() => Reflect.get(object, key)));
  return !!nearMatchesSlot.value?.(name, memberNames(object)).some(holdsCollection);
}

/** Whether a failure only says that an item is a leaf. */
export const lacksChildren = ({ target }: Failing, code: DiagnosticCode, error: unknown): boolean =>
  code === 'path-error' &&
  childLists.has(target) &&
  !(error instanceof MissingMember && error.step && isLikelyTypo(error.step));
