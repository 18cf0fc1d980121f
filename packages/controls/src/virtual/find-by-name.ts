import { dataProperty, parsePath, readPath, type BindingBase } from '@xamlet/binding';
import { bindingsBelow, setBinding } from '@xamlet/dom';
import { groupHeadersOf } from '@xamlet/features';
import { compileFormat } from '@xamlet/format';
import { escapeName, keySuffix } from '@xamlet/names';
import { getValue, type DependencyProperty } from '@xamlet/properties';
import { change } from '@xamlet/reactive';
import {
  buildTemplate,
  compileTemplate,
  instanceOf,
  ItemKeyProperty,
  ItemNameProperty,
  ListPresenter,
  TemplateInstance,
} from '@xamlet/templates';
import type { VirtualGenerator } from './virtual-generator.js';

/** Takes the value of a name's binding without naming anything. */
let trialName: DependencyProperty<string | null> | undefined;

/** The index of the first item whose ItemName, or whose `<list>_<key or index>`, is wanted. */
function indexByKey(list: VirtualGenerator, wanted: ReadonlySet<string>): number {
  const path = getValue(list.host, ItemKeyProperty);
  const format = getValue(list.host, ItemNameProperty);
  const steps = path ? parsePath(path) : undefined;
  const keyAt = (index: number): unknown => (steps && readPath(list.items[index], steps)) ?? index;
  if (format) {
    const composite = compileFormat(format);
    const [stem] = /^[A-Za-z\d]*/.exec(format)!;
    if (![...wanted].some((name) => name.startsWith(stem))) return -1;
    return list.items.findIndex((_, at) => wanted.has(escapeName(composite.formatOne(keyAt(at), ''))));
  }
  const prefix = list.names.listName();
  if (![...wanted].some((name) => name.startsWith(`${prefix}_`))) return -1;
  return list.items.findIndex((_, at) => wanted.has(prefix + keySuffix(keyAt(at))));
}

/** Tries the bindings that name the present rows on every item, with one empty row that stands in for each in turn. */
function indexByBinding(list: VirtualGenerator, wanted: ReadonlySet<string>): number {
  const { host, lifetime, items } = list;
  const bindings = new Set<BindingBase>();
  for (const row of list.rows) {
    for (const { target, targetProperty, parentBinding } of bindingsBelow(row.container)) {
      // Besides x:Name, that may be an attached property whose callback sets the name.
      if (targetProperty.ownerType && /(name|automationid)$/i.test(targetProperty.name) && instanceOf(target) === row)
        bindings.add(parentBinding);
    }
  }
  const property = (trialName ??= dataProperty('TrialName', String, { name: '' }, { invariantCulture: true }));
  const plan = compileTemplate(buildTemplate(['span'], ''));
  for (const binding of bindings) {
    const trial = new TemplateInstance(plan, new ListPresenter(host, lifetime), items[0], 0);
    change(() => trial.bindInto(host, null));
    const expression = setBinding(trial.container, property, binding);
    try {
      const index = items.findIndex((item, at) => {
        change(() => {
          trial.setData(item);
          trial.setIndex(at);
        });
        return wanted.has(escapeName(getValue(trial.container, property) ?? ''));
      });
      if (index >= 0) return index;
    } finally {
      expression.unsubscribe();
      trial.remove();
      change(() => trial.release());
    }
  }
  return -1;
}

/** The index of the item that has a name, or that a test id is inside, whether or not it has a row; or -1. */
export function indexOfName(list: VirtualGenerator, name: string): number {
  const wanted = new Set(name.split('.').filter(Boolean));
  const index = indexByKey(list, wanted);
  return index < 0 ? indexByBinding(list, wanted) : index;
}

/** The label of the group whose header a name is in, and the index of its first item. */
export function groupOfName(host: Element, name: string): { label: string; start: number } | undefined {
  const headers = groupHeadersOf(host);
  const wanted = name.split('.');
  for (const { opened, start } of headers?.runs ?? []) {
    const group = opened.find(({ label }) => wanted.includes(headers!.qualifierFor(label)));
    if (group) return { label: group.label, start };
  }
  return undefined;
}
