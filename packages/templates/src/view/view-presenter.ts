import { change } from '@xamlet/reactive';
import { compileTemplate } from '../compiler/compile-template.js';
import { ContentProperty } from '../content-presenter.js';
import { hostLifetime } from '../instances/lifetime.js';
import { TemplateInstance } from '../instances/template-instance.js';
import { ItemsSourceProperty } from '../lists/item-generator.js';

/** Markup finds these by name alone, so they are listed here for a bundler to see. */
const presenter = { kind: 'view', builtIns: [ItemsSourceProperty, ContentProperty] } as const;

/** Stamps a view's template before itself. The host must be in the page, and pause its lifetime when it leaves. */
export function stampView(host: Element, template: Element): void {
  const lifetime = hostLifetime(host);
  lifetime.isWeak = false;
  const instance = new TemplateInstance(compileTemplate(template), { ...presenter, host, lifetime }, undefined, 0);
  lifetime.behaviors.add(instance);
  change(() => instance.bindInto(host, template));
}
