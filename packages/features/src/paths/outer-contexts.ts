import { dataContext, DataContextProperty } from '@xamlet/binding';
import { isShadowRoot } from '@xamlet/dom';
import { instanceAt } from '@xamlet/names';
import { existingStore, findProperty, getValue, parentOf } from '@xamlet/properties';
import { instanceOf, type Presenter } from '@xamlet/templates';
import { AdornmentPresenter } from '../content/adornment.js';

/** The presenter of the instance that a node is a root of. */
const presenterAt = (node: object): Presenter | undefined => instanceAt(node)?.presenter as Presenter | undefined;

/** Whether it stamps the template of a view or a component. */
const isOutermost = (presenter: Presenter): boolean =>
  !presenter.givesData && !(presenter instanceof AdornmentPresenter);

/** The host of the nearest instance, at or above a node, whose presenter passes a test. */
function hostAround(start: object, test: (presenter: Presenter) => boolean): Element | undefined {
  for (let node: object | null = start; node; node = parentOf(node)) {
    const presenter = presenterAt(node);
    if (presenter && test(presenter)) return presenter.host;
  }
  return undefined;
}

/** The list or content host whose DataContext `$parent` means. */
export const parentHost = (node: object): Element | undefined => hostAround(node, ({ givesData }) => givesData);

/** The view or component whose DataContext `$root` means. Outside any, it is the outermost list or content host. */
export function rootHost(node: object): object {
  const owner = hostAround(node, isOutermost);
  const host = owner ? undefined : parentHost(node);
  return owner ?? (host ? rootHost(host) : node);
}

/** Each DataContext around a target, nearest first. The tracker hears when one is replaced. */
function* contextsAround(target: object): Generator<unknown> {
  yield getValue(target, DataContextProperty);
  for (let node: object | null = target; node; node = parentOf(node)) {
    const parent = parentOf(node);
    const isGiven = presenterAt(node)?.givesData;
    if (isGiven) yield instanceOf(node)!.data;
    if (parent && (isGiven || existingStore(node)?.effectiveValue(dataContext)?.matters))
      yield getValue(parent, DataContextProperty);
  }
}

/** Whether a component's class has brought a member. What every element has, such as `remove`, is no handler. */
function isOwnMember(component: Element, name: string): boolean {
  if (findProperty(component.constructor, name)) return true;
  let at: object | null = component;
  while (at && at !== HTMLElement.prototype && !Object.hasOwn(at, name))
    at = Object.getPrototypeOf(at) as object | null;
  return !!at && at !== HTMLElement.prototype;
}

/** A flag or a text that happens to have the name is no handler, nor is a method of an item that is text. */
export const mayHoldHandler = (data: unknown, name: string): boolean =>
  Object(data) === data &&
  name in (data as object) &&
  !/^(boolean|string|number|bigint)$/.test(typeof Reflect.get(data as object, name));

/**
 * The object that has the handler of this name: the nearest DataContext that has it, else the nearest component.
 * Failing those, it is the nearest DataContext that has anything of that name.
 */
export function handlerOwner(target: object, name: string): unknown {
  let other: unknown;
  for (const data of contextsAround(target)) {
    if (mayHoldHandler(data, name)) return data;
    if (data !== null && name in Object(data)) other ??= data;
  }
  for (let node: object | null = target; node; node = parentOf(node)) {
    const presenter = presenterAt(node);
    const component = presenter && isOutermost(presenter) ? presenter.host : isShadowRoot(node) && node.host;
    if (component && isOwnMember(component, name)) return component;
  }
  return other;
}
