/** The class of a Temporal value, such as `PlainDate`. Its tag tells, so a polyfill's values count too. */
export function temporalKind(value: unknown): string | undefined {
  const tag = (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag];
  return typeof tag === 'string' && tag.startsWith('Temporal.') ? tag.slice('Temporal.'.length) : undefined;
}

export const isTemporal = (value: unknown): boolean => !!temporalKind(value);
