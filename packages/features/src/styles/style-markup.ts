import { describe } from '@xamlet/reactive';
import { isResources, isTemplate, isTrigger } from '@xamlet/templates';
import type { Storyboard } from '../animation/storyboard.js';
import { eventsNamed } from '../elements/event-names.js';
import { readNested, type StyleInMarkup } from '../resources/resource-markup.js';
import { childTags, forEachTag, isSetter, needAttribute, readAttribute, readType } from '../resources/tag-reading.js';
import { typeHintsSlot } from '../resources/type-hints-slot.js';
import { EventSetter, MultiTrigger, Setter, type Condition } from './setters.js';
import { setStyleKey, Style, styleChain } from './style.js';

function readSetters(tag: Element, target: object): Setter[] {
  if (!isSetter(tag)) throw new TypeError('this tag has no place here. Does the one before it lack its end tag?');
  if (tag.localName === 'xaml-event-setter') {
    const events = eventsNamed(needAttribute<string>(tag, 'Event', target));
    return events.map((event) => new EventSetter(event, needAttribute(tag, 'Handler', target)));
  }
  const template = [...tag.children].find(isTemplate);
  const name = readAttribute(tag, 'targetname', target) as string | undefined;
  return [new Setter(needAttribute(tag, 'Property', target), template ?? needAttribute(tag, 'Value', target), name)];
}

function readCondition(tag: Element, target: object): Condition {
  const value = needAttribute(tag, 'Value', target);
  if (tag.hasAttribute('binding') || tag.localName.includes('data'))
    return { binding: needAttribute(tag, 'Binding', target), value };
  return {
    property: needAttribute(tag, 'Property', target),
    value,
    sourceName: readAttribute(tag, 'sourcename', target) as string,
  };
}

function readActions(tag: Element, name: string, target: object): Storyboard | undefined {
  const actions = readAttribute(tag, name.toLowerCase(), target) as Storyboard | undefined;
  if (actions === undefined || typeof actions?.beginBeside === 'function') return actions;
  throw new TypeError(`${name} takes a storyboard, such as {StaticResource Key}, not ${describe(actions)}.`);
}

export function readTriggers(tags: Element[], target: object): MultiTrigger[] {
  return forEachTag(tags, target, (tag) => {
    const children = childTags(tag);
    const isMulti = tag.localName.includes('multi');
    const conditions = isMulti ? children.filter(({ localName }) => localName === 'xaml-condition') : [tag];
    const setters = children.filter((child) => !conditions.includes(child));
    const trigger = new MultiTrigger(
      conditions.map((condition) => readCondition(condition, target)),
      forEachTag(setters, target, (setter) => readSetters(setter, target)).flat(),
    );
    trigger.enterActions = readActions(tag, 'EnterActions', target);
    trigger.exitActions = readActions(tag, 'ExitActions', target);
    return trigger;
  });
}

/** Fills in a style once its dictionary is complete, so that the order of the entries does not matter. */
function fillStyle(tag: Element, style: Style, target: object): void {
  const children = childTags(tag);
  const setters = children.filter((child) => !isResources(child) && !isTrigger(child));
  const inner = children.filter(isResources);
  const from = inner.length ? readNested(inner, style.resources, target) : target;
  style.setters.push(...forEachTag(setters, from, (setter) => readSetters(setter, from)).flat());
  style.triggers.push(...readTriggers(children.filter(isTrigger), from));
}

/** Starts to read a `<xaml-style>`. */
export function beginStyle(tag: Element, target: object): StyleInMarkup {
  const style = new Style({ targetType: readType(tag, 'targettype', target) });
  const key = readAttribute(tag, 'x:key', target);
  typeHintsSlot.value?.targetType(style.targetType, target);
  if (typeof key === 'string' && tag.getAttribute('x:key') === key) setStyleKey(style, key);
  return {
    style,
    fill: () => fillStyle(tag, style, target),
    readBasedOn(): void {
      style.basedOn = (readAttribute(tag, 'basedon', target) ?? undefined) as Style | undefined;
    },
    check: () => void styleChain(style, target),
  };
}
