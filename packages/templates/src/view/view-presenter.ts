import { catchUpNames, findName, tableFor } from '@xamlet/names';
import { Rank } from '@xamlet/properties';
import { change } from '@xamlet/reactive';
import { compileTemplate } from '../compiler/compile-template.js';
import { hostLifetime } from '../instances/lifetime.js';
import { Presenter } from '../instances/presenter.js';
import { TemplateInstance } from '../instances/template-instance.js';
import { recoverySlot } from '../slots.js';

/**
 * Stamps the one template of a view. Its content is the view's own: in its scope, with its DataContext, set locally.
 */
class ViewPresenter extends Presenter {
  override readonly rank = Rank.local;
  override readonly scopesInstances = false;
  override readonly givesData = false;
  override readonly isSelfContained = true;

  override get templatedParent(): undefined {
    return undefined;
  }
}

/** Stamps a view's template before itself. The host must be in the page, and pause its lifetime when it leaves. */
export function stampView(host: Element, template: Element): void {
  const lifetime = hostLifetime(host);
  lifetime.isWeak = false;
  const end = recoverySlot.value?.keepView(host) ?? template;
  const instance = new TemplateInstance(compileTemplate(template), new ViewPresenter(host, lifetime), undefined, 0);
  lifetime.behaviors.add(instance);
  change(() => instance.bindInto(host, end));
}

/** Makes a view a name scope, and returns a live object of its named elements. */
export function viewNames(view: Element): Readonly<Record<string, HTMLElement>> {
  tableFor(view);
  const objects = (): Map<string, object> => {
    catchUpNames();
    return tableFor(view).objects;
  };
  return new Proxy(
    {},
    {
      get: (_, name): unknown => (typeof name === 'string' ? (findName(view, name) ?? undefined) : undefined),
      has: (_, name): boolean => objects().has(name as string),
      ownKeys: (): string[] => [...objects().keys()],
      getOwnPropertyDescriptor(_, name): PropertyDescriptor | undefined {
        const value = objects().get(name as string);
        return value && { value, enumerable: true, configurable: true };
      },
      defineProperty: (): boolean => false,
      deleteProperty: (): boolean => false,
    },
  );
}
