import { bindingAt, rewrite } from '@xamlet/dom';
import { change, Phase, schedule, type Task } from '@xamlet/reactive';
import { announceEdit } from './element-keys.js';

/** The radio buttons that have changed in this change, and whose groups are still to be looked at. */
const unsettled = new Set<HTMLInputElement>();
/** Restoring a group writes to its buttons, which must not ask for another round. */
let isRestoring = false;

export const isRadio = (element: object): element is HTMLInputElement => (element as HTMLInputElement).type === 'radio';

/** The groups of some radio buttons. Each tree is searched once. */
function groupsOf(radios: readonly HTMLInputElement[]): Set<HTMLInputElement[]> {
  const groups = new Map<object | null, Map<string, HTMLInputElement[]>>();
  const groupOf = (radio: HTMLInputElement): HTMLInputElement[] => {
    const owner = radio.form ?? radio.getRootNode();
    if (!groups.has(owner)) groups.set(owner, new Map());
    const byName = groups.get(owner)!;
    return byName.get(radio.name) ?? byName.set(radio.name, []).get(radio.name)!;
  };
  const named = radios.filter(({ name }) => name);
  const names = new Set(named.map(({ name }) => name));
  for (const root of new Set(named.map((radio) => radio.getRootNode() as ParentNode))) {
    for (const radio of root.querySelectorAll<HTMLInputElement>('input[type=radio]'))
      if (names.has(radio.name)) groupOf(radio).push(radio);
  }
  return new Set(named.map(groupOf));
}

/** While an item is listed twice, its two buttons show one flag, and the one that lost its check says nothing. */
function showSameFlag(a: Element, b: Element): boolean {
  const [first, second] = [a, b].map((radio) => bindingAt(radio, 'checked'));
  return !!first && first.plan === second?.plan && first.resolvedSource === second.resolvedSource;
}

/** A radio button that another one unchecks gets no event. */
function announceLosers(group: readonly HTMLInputElement[]): void {
  const winner = group.find(({ checked }) => checked);
  for (const radio of group) if (winner && radio !== winner && !showSameFlag(radio, winner)) announceEdit(radio);
}

/**
 * The browser unchecks a button for one that the source then refuses, for one that has its name for a moment, and at a
 * reset. If that leaves a group empty, the sources have the last word.
 */
function restore(group: readonly HTMLInputElement[]): void {
  for (const radio of group) {
    const expression = bindingAt(radio, 'checked');
    if (expression?.plan.mode === 'TwoWay' && !expression.isIdle && !expression.edit) expression.reread();
    rewrite(radio, 'checked');
    rewrite(radio, 'SelectedValue');
  }
}

const settling: Task = {
  queued: false,
  run(): void {
    const groups = groupsOf([...unsettled]);
    isRestoring = true;
    for (const group of groups) if (!group.some(({ checked }) => checked)) restore(group);
    isRestoring = false;
    unsettled.clear();
    groups.forEach(announceLosers);
  },
};

/** Xamlet has checked, unchecked or renamed a radio button. By the end of the change, all have had their say. */
export function settleGroup(radio: HTMLInputElement): void {
  if (isRestoring) return;
  unsettled.add(radio);
  schedule(settling, Phase.afterNames);
}

/** The user has checked a radio button. */
export function announceGroup(radio: HTMLInputElement): void {
  change(() => groupsOf([radio]).forEach(announceLosers));
}
