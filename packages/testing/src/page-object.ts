import { patternOf, unescapeName, type NamePattern } from './name-pattern.js';
import type { NameRecord } from './read-names.js';

/** One member of a page object. All the items of a list share one, which has the members of them all. */
interface Member {
  readonly title: string;
  /** The last step of the test id; for repeated elements, its format. */
  readonly step: string;
  /** For repeated elements: the types that each key has been seen to have. */
  readonly types: Set<string>[];
  readonly members: Map<string, Member>;
  /** False for an item that only qualifies its content. */
  isElement: boolean;
}

function memberFor(parent: Member, name: string, pattern: NamePattern | undefined): Member {
  const key = pattern ? `${pattern.title}(${pattern.format}` : name;
  let member = parent.members.get(key);
  if (!member) {
    const title = pattern?.title ?? unescapeName(name);
    member = { title, step: pattern?.format ?? name, types: [], members: new Map(), isElement: false };
    parent.members.set(key, member);
  }
  pattern?.types.forEach((type, index) => (member.types[index] ??= new Set()).add(type));
  return member;
}

function buildTree(records: readonly NameRecord[]): Member {
  const root: Member = { title: '', step: '', types: [], members: new Map(), isElement: false };
  const byId = new Map(records.map((record) => [record.id, record]));
  const members = new Map([['', root]]);
  const place = (id: string): Member => {
    let member = members.get(id);
    if (member) return member;
    const record = byId.get(id) ?? { id, parent: '' };
    const name = record.parent ? id.slice(record.parent.length + 1) : id;
    member = memberFor(place(record.parent), name, patternOf(record, name.replace(/~\d+$/, '')));
    member.isElement ||= byId.has(id) && record.key === undefined;
    members.set(id, member);
    return member;
  };
  for (const { id } of records) place(id);
  return root;
}

/** `MenuBtn` gives `menuBtn`, `OKButton` gives `okButton` and `first-name` gives `firstName`. */
function camelCase(title: string): string {
  const joined = title.replace(/[^\p{ID_Continue}]+(.?)|_+(.?)/gu, (_, a = '', b = '') => `${a}${b}`.toUpperCase());
  const name = joined
    .replace(/[^\p{ID_Continue}]|_/gu, '')
    .replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll})|^\p{Lu}+/u, (head) => head.toLowerCase());
  return /^\p{ID_Start}/u.test(name) ? name : `_${name}`;
}

const quote = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;

interface PrintOptions {
  readonly isLocatorMember: (name: string) => boolean;
  /** Who has written it, for its first line. */
  readonly author?: string;
  /** TypeScript by default. */
  readonly format?: 'ts' | 'js';
}

/** The object literal for a member's members. `parentId` is the code that gives its id. */
function print(parent: Member, parentId: string, depth: number, options: PrintOptions): string {
  const { isLocatorMember, format } = options;
  const indent = '  '.repeat(depth);
  const taken = new Set<string>();
  // Sorted, so that the file does not depend on the order of the data. Plain elements have first pick of the names.
  const members = [...parent.members]
    .sort(([a, first], [b, second]) => first.types.length - second.types.length || (a < b ? -1 : 1))
    .map(([, member]) => member);
  const lines = members.map((member) => {
    const { types, step } = member;
    let base = camelCase(member.title);
    const isReserved = base === 'then' || base in {} || (parent.isElement && isLocatorMember(base));
    if (isReserved || (types.length && taken.has(base))) base += types.length ? 'Item' : 'Element';
    let name = base;
    for (let count = 2; taken.has(name); count++) name = `${base}${count}`;
    taken.add(name);

    const keys = types.map((_, index) => `key${depth > 2 ? depth - 1 : ''}${types.length > 1 ? `_${index}` : ''}`);
    const own = types.length ? `generatedName(${[quote(step), ...keys].join(', ')})` : quote(step);
    const id = parentId ? `${parentId}, ${own}` : own;
    const inner = member.members.size ? print(member, id, depth + 1, options) : '';
    const value = !inner ? `find(${id})` : member.isElement ? `Object.assign(find(${id}), ${inner})` : `(${inner})`;
    const parameters = keys.map((key, index) =>
      format === 'js' ? key : `${key}: ${[...types[index]].sort().join(' | ')}`,
    );
    return `${indent}${name}: ${types.length ? `(${parameters.join(', ')}) => ` : ''}${value},\n`;
  });
  return `{\n${lines.join('')}${indent.slice(2)}}`;
}

/**
 * The function's parameters, and its `find`. That goes by the page's own attribute, since Playwright may have been given
 * another for `getByTestId`. Where the page's is not known, it is Playwright's or else the usual one.
 */
function printFinder(attribute: string | undefined, { format }: PrintOptions): string {
  const selector = `\`[${attribute ?? 'data-testid'}=\${JSON.stringify(steps.join('.'))}]\``;
  const byId = "page.getByTestId(steps.join('.'))";
  const [type, methods, found] =
    attribute === undefined
      ? ['{ or(other: Locator): Locator }', ['getByTestId', 'locator'], `${byId}.or(page.locator(${selector}))`]
      : attribute === 'data-testid'
        ? // Testing Library's `screen` has no `locator`.
          ['object', ['getByTestId', 'locator?'], `page.locator?.(${selector}) ?? ${byId}`]
        : ['object', ['locator'], `page.locator(${selector})`];
  if (format === 'js') return `(page) {\n  const find = (...steps) =>\n    ${found};`;
  const members = methods.map((method) => `${method}(text: string): Locator`).join('; ');
  return `<Locator extends ${type}>(page: { ${members} }) {
  const find = (...steps: string[]): Locator =>
    ${found};`;
}

/** The module for a page's names. It takes its types from the page that it is given, so it imports none. */
export function printPageObject(
  name: string,
  { attribute, records }: { attribute: string | undefined; records: readonly NameRecord[] },
  options: PrintOptions,
): string {
  const { author = 'generatePageObject from a running page' } = options;
  const body = print(buildTree(records), '', 2, options);
  return `// Written by ${author}. Generate it again when names change.
${body.includes(' generatedName(') || body.includes('(generatedName(') ? "import { generatedName } from 'xamlet/playwright';\n" : ''}
export function ${name}${printFinder(attribute, options)}
  return ${body};
}
`;
}
