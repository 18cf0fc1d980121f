// jsdom has no `CSS`.

/** Whether the browser takes a value for a CSS property. Where there is no one to ask, any is taken. */
export const supportsCss = (property: string, value: string): boolean =>
  globalThis.CSS?.supports(property, value) ?? true;

/** A name as it is written in a selector. */
export const escapeCss = (name: string): string => globalThis.CSS?.escape(name) ?? name.replace(/[^\w-]/gu, '\\$&');
