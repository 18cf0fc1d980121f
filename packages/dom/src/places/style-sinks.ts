import type { DomSink } from '@xamlet/binding';
import { isElement } from '../tree/element-tree.js';
import { acceptAll, toToken } from './sinks.js';

/** The inline declaration that hiding an element has replaced. */
const hiddenStyles = new WeakMap<object, [name: string, value: string, priority: string]>();

export const styleSink = (name: string): DomSink => ({
  check: acceptAll,
  convert: toToken,
  authored: (target) => (target as HTMLElement).style.getPropertyValue(name) || undefined,
  write(target, value) {
    const { style } = target as HTMLElement;
    const [text, important] = String(value ?? '').split(/!\s*(important)\s*$/);
    const hidden = hiddenStyles.get(target);
    if (hidden?.[0] === name) return void hiddenStyles.set(target, [name, text, important ?? '']);
    // The browser ignores a value that it can't parse, which would leave the one before it showing.
    style.removeProperty(name);
    if (text) style.setProperty(name, text, important);
    // As in XAML, a length needs no unit.
    if (text && !isNaN(+text) && !style.getPropertyValue(name)) style.setProperty(name, `${+text}px`, important);
  },
});

const boundStyles = new WeakMap<object, string[]>();

/** The whole `style` attribute. It takes away only what it gave, so that `style.x` and Visibility work beside it. */
export const styleListSink: DomSink = {
  check: acceptAll,
  convert: toToken,
  write(target, value) {
    const { style } = target as HTMLElement;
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
    const { style } = target as HTMLElement;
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
