import { isA } from '../is-a.js';

/** A name of one or two letters is a minifier's, and would only mislead. */
const nameOf = (named: { name?: string } | undefined, kind: string): string => (named?.name?.[2] ? named.name : kind);

/** A short, safe rendering of any value for a message: `"text"`, `<button#save>`, `Order`. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (typeof value === 'function') return nameOf(value, 'function');
  if (typeof value !== 'object' || !value) return String(value);
  const { nodeType, parentNode, localName, id } = value as Record<string, string | undefined>;
  if (!nodeType) return nameOf(value.constructor, 'Object');
  return localName
    ? `<${localName}${id && typeof id === 'string' ? `#${id}` : ''}>`
    : parentNode
      ? describe(parentNode)
      : value.constructor.name;
}

export const messageOf = (error: unknown): string => (isA(error, Error) ? error.message : describe(error));
