import type { DomSink } from '@xamlet/binding';
import { kebabCase } from '../elements/custom-elements.js';
import { isElement } from '../tree/element-tree.js';
import { guarded } from '../tree/guarded.js';
import { acceptAll, toAttributeText, toToken } from './sinks.js';

/** The inline declaration that hiding an element has replaced. */
const hiddenStyles = new WeakMap<object, [name: string, value: string, priority: string]>();

/** Sets one declaration, or with empty text removes it. */
export function setStyle(style: CSSStyleDeclaration, name: string, text: string, priority?: string): void {
  // The browser ignores a value that it can't parse, which would leave the one before it showing.
  style.removeProperty(name);
  if (text) style.setProperty(name, text, priority);
  // As in XAML, a length needs no unit.
  if (text && !isNaN(+text) && !style.getPropertyValue(name)) style.setProperty(name, `${+text}px`, priority);
}

/** The text of a declaration's value, and its priority if it has one. */
export const splitPriority = (value: unknown): string[] => String(value ?? '').split(/!\s*(important)\s*$/);

/** A CSS property's name, which may be given in camel case. */
export const cssName = (name: string): string => (name.startsWith('--') ? name : kebabCase(name));

export const styleSink = (name: string): DomSink => ({
  check: acceptAll,
  convert: toToken,
  authored: (target) => guarded(target as HTMLElement).style.getPropertyValue(name) || undefined,
  write(target, value) {
    const { style } = guarded(target as HTMLElement);
    const [text, important] = splitPriority(value);
    const hidden = hiddenStyles.get(target);
    if (hidden?.[0] === name) return void hiddenStyles.set(target, [name, text, important ?? '']);
    setStyle(style, name, text, important);
  },
});

const boundStyles = new WeakMap<object, string[]>();

/** The whole `style` attribute. It takes away only what it gave, so that `style.x` and Visibility work beside it. */
export const styleListSink: DomSink = {
  check: acceptAll,
  showsItems: true,
  showsMembers: true,
  convert: (value) => toAttributeText(value, 'style'),
  write(target, value) {
    const { style } = guarded(target as HTMLElement);
    for (const name of boundStyles.get(target) ?? []) style.removeProperty(name);
    const others = [...style];
    style.cssText = `${String(value ?? '')};${style.cssText}`;
    boundStyles.set(
      target,
      [...style].filter((name) => !others.includes(name)),
    );
  },
};

export const VISIBILITIES = ['Visible', 'Hidden', 'Collapsed'];

/** Shows or hides an element, and keeps the inline style that this replaces. */
export const visibilitySink: DomSink = {
  convert: (value) =>
    typeof value === 'string'
      ? (VISIBILITIES.find((word) => word.toLowerCase() === value.trim().toLowerCase()) ?? value)
      : value
        ? 'Visible'
        : 'Collapsed',
  write(target, value) {
    const { style } = guarded(target as HTMLElement);
    if (!isElement(target)) return;
    const before = hiddenStyles.get(target);
    if (before) style.setProperty(...before);
    hiddenStyles.delete(target);
    if (value !== 'Hidden' && value !== 'Collapsed') return;
    const name = value === 'Hidden' ? 'visibility' : 'display';
    hiddenStyles.set(target, [name, style.getPropertyValue(name), style.getPropertyPriority(name)]);
    style.setProperty(name, value === 'Hidden' ? 'hidden' : 'none', 'important');
  },
};
