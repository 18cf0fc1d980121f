import { dataProperty, namedOwner } from '@xamlet/binding';
import { memberWritten } from '@xamlet/dom';
import { scopeAround } from '@xamlet/names';
import { getValue, stateOf, type DependencyProperty } from '@xamlet/properties';
import { Phase, schedule } from '@xamlet/reactive';
import { generatorOf, nodesOf, TemplateInstance } from '@xamlet/templates';

/** For each scope, the `name` that stands for each of its GroupNames. */
const names = new WeakMap<object, Map<string, string>>();
let groupCount = 0;

/** Whether a row has no other button for a group, and no list that could bring one. */
const isAloneIn = (row: TemplateInstance, radio: Element, group: string): boolean =>
  !nodesOf(row).some(
    (node) => node !== radio && (generatorOf(node) || (stateOf(node) && getValue(node, groupName) === group)),
  );

/** A button alone could never be unchecked, so the buttons that a list makes, one to a row, are one group. */
function scopeOf(radio: Element, group: string): object {
  const scope = scopeAround(radio);
  const isRow = scope instanceof TemplateInstance && scope.presenter?.isList;
  return (isRow && isAloneIn(scope, radio, group) ? scopeAround(scope.presenter!.host) : scope) ?? radio.getRootNode();
}

function name(radio: HTMLInputElement): void {
  const group = getValue(radio, groupName);
  if (group) {
    const scope = scopeOf(radio, group);
    if (!names.has(scope)) names.set(scope, new Map());
    const byGroup = names.get(scope)!;
    if (!byGroup.has(group)) byGroup.set(group, `${group}-${++groupCount}`);
    radio.name = byGroup.get(group)!;
  } else radio.removeAttribute('name');
  memberWritten(radio, 'name');
}

/** Makes the radio buttons of one template instance that share it one group. */
export const groupName: DependencyProperty<string | null> = dataProperty(
  'GroupName',
  String,
  namedOwner('RadioButton'),
  {
    invariantCulture: true,
    // The rest of its row is there only at the end of the change.
    changed: (radio) =>
      schedule({ queued: false, target: radio, run: () => name(radio as HTMLInputElement) }, Phase.afterValues),
  },
);
