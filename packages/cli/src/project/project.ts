import { dirname, resolve } from 'node:path';
import { isFile, isHtmlPath, isScriptPath, readFileText } from '../files/read-files.js';
import { SourceText } from '../files/source-file.js';
import { parseLiteral, parsePage, type Markup } from '../markup/parse-markup.js';
import { isResourceList } from '../markup/roles.js';
import { readScript } from '../markup/script-facts.js';
import type { Attribute, Tag } from '../markup/tags.js';
import { entryImportedBy } from './entries.js';

/** One file that has been read. */
export interface ProjectFile {
  readonly source: SourceText;
  readonly markups: readonly Markup[];
  /** What its scripts import, and the addresses of its script tags. */
  readonly imports: readonly string[];
}

const isAddressOfFile = (address: string): boolean => !/^([a-z][a-z+.-]*:|\/\/|\{)/i.test(address) && !!address;

/** The file that an address in another means. One from the root is looked for in each folder above. */
export function fileAt(address: string, from: string): string | undefined {
  if (!isAddressOfFile(address)) return undefined;
  const path = address.replace(/[?#].*/, '').replace(/%20/g, ' ');
  const folders = [dirname(from)];
  while (path.startsWith('/') && dirname(folders.at(-1)!) !== folders.at(-1)) folders.push(dirname(folders.at(-1)!));
  const spellings = [
    path,
    path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
    ...['.ts', '.js', '.tsx', '/index.ts', '/index.js'].map((end) => path + end),
  ];
  return folders.flatMap((folder) => spellings.map((name) => resolve(folder, `./${name}`))).find(isFile);
}

/** The attribute by which a tag names a file of markup or code. */
export const linkOf = (tag: Tag): Attribute | undefined =>
  tag.name === 'xaml-import'
    ? tag.attribute('src')
    : tag.name === 'xaml-component'
      ? tag.attribute('codebehind')
      : isResourceList(tag)
        ? tag.attribute('source')
        : undefined;

function readProjectFile(path: string): ProjectFile {
  const source = new SourceText(path, readFileText(path));
  const page = isScriptPath(path) ? undefined : parsePage(source);
  const scriptTags = page?.tags.filter(({ name }) => name === 'script') ?? [];
  const inline = scriptTags.flatMap(({ texts }) => texts).map(({ start, end }) => readScript(source.text, start, end));
  const scripts = page ? inline : [readScript(source.text)];
  // An address needs no `./`, where an import does.
  const addresses = scriptTags.flatMap((tag) => tag.get('src')?.replace(/^(?![a-z]+:|[./])/i, './') ?? []);
  const literals = scripts.flatMap((script) => script.literals).map((span) => parseLiteral(source, span));
  return {
    source,
    markups: page ? [page, ...literals] : literals,
    imports: [...addresses, ...scripts.flatMap((script) => script.imports)],
  };
}

/** The files that were asked for, and those that they lead to. None of them is run. */
export class Project {
  readonly given: readonly ProjectFile[];
  readonly #files = new Map<string, ProjectFile>();
  readonly #components = new Map<string, Tag>();
  #words: Set<string> | undefined;

  constructor(paths: readonly string[]) {
    this.given = paths.map((path) => this.#load(path));
    for (const file of this.#files.values()) this.linksOf(file);
    for (const { markups, source } of this.#files.values()) {
      for (const { root, tags } of markups) {
        const defined = root.literalAt === undefined ? undefined : tagOfLiteral(source.text, root.literalAt);
        if (defined) this.#components.set(defined, root);
        for (const tag of tags)
          if (tag.name === 'xaml-component' && tag.has('tag')) this.#components.set(tag.get('tag')!, tag);
      }
    }
  }

  get files(): ProjectFile[] {
    return [...this.#files.values()];
  }

  #load(path: string): ProjectFile {
    if (!this.#files.has(path)) this.#files.set(path, readProjectFile(path));
    return this.#files.get(path)!;
  }

  /** The project's own files that one names. */
  linksOf({ source, markups, imports }: ProjectFile): ProjectFile[] {
    const links = markups.flatMap(({ tags }) => tags.flatMap((tag) => linkOf(tag)?.value ?? []));
    return [...links, ...imports.filter((address) => /^[./]/.test(address) && !entryImportedBy(address))]
      .flatMap((address) => fileAt(address, source.path) ?? [])
      .filter((path) => (isHtmlPath(path) || isScriptPath(path)) && !/[\\/]node_modules[\\/]/.test(path))
      .map((path) => this.#load(path));
  }

  /** A file, and all that it leads to. */
  reachedFrom(start: ProjectFile): ProjectFile[] {
    const reached = new Set([start]);
    for (const file of reached) for (const link of this.linksOf(file)) reached.add(link);
    return [...reached];
  }

  /** The `<xaml-component>` that declares a tag, or the `xaml` literal of the class that is defined as it. */
  componentOf(tag: string): Tag | undefined {
    return this.#components.get(tag);
  }

  get componentTags(): string[] {
    return [...this.#components.keys()];
  }

  /** Whether a word is one that code may have given a meaning. */
  mentions(word: string): boolean {
    return this.words.has(word);
  }

  /** The words of all scripts, and the keys of all resources. */
  get words(): ReadonlySet<string> {
    this.#words ??= new Set(
      this.files.flatMap(({ source, markups }) => {
        const tags = markups.flatMap((markup) => markup.tags);
        const blank = (text: string, { root }: Markup): string => withoutLiteral(text, root.literalAt!);
        const scripts = isScriptPath(source.path)
          ? [markups.reduce(blank, source.text)]
          : tags.filter(({ name }) => name === 'script').flatMap(({ texts }) => texts.map(({ text }) => text));
        return [
          ...tags.flatMap((tag) => tag.get('x:key') ?? []),
          ...scripts.flatMap((text) => text.match(/[\p{L}\p{N}_-]+/gu) ?? []),
        ];
      }),
    );
    return this.#words;
  }
}

/** Blanks a literal, and keeps the offsets. */
function withoutLiteral(text: string, start: number): string {
  const [literal] = /^(?:[^`\\]|\\[^])*/.exec(text.slice(start))!;
  return text.slice(0, start) + ' '.repeat(literal.length) + text.slice(start + literal.length);
}

/** The tag that the class is defined as whose template is the literal at an offset. */
function tagOfLiteral(text: string, start: number): string | undefined {
  const before = text.slice(0, start);
  const [, decorated, name] =
    [...before.matchAll(/(?:@customElement\(\s*['"]([\w-]+)['"]\s*\)[\s\w]*?)?\bclass\s+([\w$]+)/g)].at(-1) ?? [];
  if (!name || !/\btemplate\b[^=;]*=\s*xaml\s*`$/.test(before)) return undefined;
  const definitions = [...text.matchAll(/\bdefine\(\s*['"]([\w-]+)['"]\s*,\s*(?:class\s+)?([\w$]+)/g)];
  return decorated ?? definitions.find(([, , defined]) => defined === name)?.[1];
}
