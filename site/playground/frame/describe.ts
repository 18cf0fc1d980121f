const MAX_DEPTH = 3;
const MAX_ITEMS = 50;

function listOf<Item>(items: Iterable<Item>, textOf: (item: Item) => string): string {
  const texts: string[] = [];
  for (const item of items) {
    if (texts.length === MAX_ITEMS) return `${texts.join(', ')}, …`;
    texts.push(textOf(item));
  }
  return texts.join(', ');
}

function describeObject(value: object, depth: number): string {
  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? String(value);
  if (value instanceof Element) return `<${value.localName}>`;
  if (depth >= MAX_DEPTH) return '…';
  const type = value.constructor?.name;
  const prefix = !type || type === 'Object' || type === 'Array' ? '' : `${type} `;
  const inner = (item: unknown): string => describe(item, depth + 1);
  // Reading an iterator would use it up.
  if (Symbol.iterator in value && !('next' in value)) return `${prefix}[${listOf(value as Iterable<unknown>, inner)}]`;
  const members = listOf(Object.entries(value), ([key, item]) => `${key}: ${inner(item)}`);
  return members ? `${prefix}{ ${members} }` : `${prefix}{}`;
}

/** A value as a console shows it. */
export function describe(value: unknown, depth = 0): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'function') return `function ${value.name}`;
  if (typeof value !== 'object' || value === null) return String(value);
  try {
    return describeObject(value, depth);
  } catch {
    return '(an object that throws when it is read)';
  }
}
