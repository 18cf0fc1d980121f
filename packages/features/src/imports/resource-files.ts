import { change } from '@xamlet/reactive';
import { instanceOf, isTemplate } from '@xamlet/templates';
import { ResourceDictionary } from '../resources/resource-dictionary.js';
import { readNested } from '../resources/resource-markup.js';
import { importError, MARKUP_FILES, ownAddress } from './addresses.js';
import { countAsLoading, filesNamedIn, loadedFile, loadFile, reportLater } from './files.js';

/** The `<xaml-resources>` that belong to a file as a whole. */
export const resourceListsOf = (file: Document): Element[] =>
  [...file.querySelectorAll('xaml-resources, template[x\\:resources]')].filter(
    (list) => !list.parentElement!.closest('xaml-resources, xaml-component'),
  );

/** The files that are being read, one for another. Meeting one of them again ends a cycle. */
const reading = new Set<string>();

function readFile(address: string, target: object): ResourceDictionary {
  const dictionary = new ResourceDictionary();
  const file = loadedFile(address);
  if (!file || reading.has(address)) return dictionary;
  const lists = resourceListsOf(file);
  if (!lists.length) throw importError(`${address} has no <xaml-resources>.`);
  reading.add(address);
  try {
    readNested(lists, dictionary, target);
  } finally {
    reading.delete(address);
  }
  return dictionary;
}

/** The files that each element's resources are waiting for. */
const awaited = new WeakMap<object, Set<Promise<void>>>();

/** Resolves once the files that an element's own resources name have been merged, or have failed. */
export const whenFilesOf = (target: object): Promise<unknown> => Promise.all([...(awaited.get(target) ?? [])]);

/** The resources of a file. Each use reads them anew, as in WPF, so they can refer to those around `target`. */
export function dictionaryOfFile(text: string, target: object): ResourceDictionary {
  const address = ownAddress(text);
  if (loadedFile(address) !== undefined) return readFile(address, target);
  // This keeps the file's place among the merged dictionaries.
  const placeholder = new ResourceDictionary();
  const own = awaited.get(target) ?? new Set();
  const merged: Promise<void> = loadFile(address, target)
    .then(() => {
      own.delete(merged);
      change(() => placeholder.mergedDictionaries.add(readFile(address, target)));
    })
    .catch((error: unknown) => reportLater(error, target));
  awaited.set(target, own.add(merged));
  countAsLoading(merged);
  return placeholder;
}

const RESOURCE_FILES = MARKUP_FILES.filter(([, name]) => name === 'source');

let imports = 0;

/** Counts an import as loading, and as something that may bring resources. */
export function countAsImporting(work: Promise<unknown>): void {
  imports++;
  countAsLoading(work.finally(() => imports--));
}

/** Starts to load the resource files that an element and its templates name, and tells whether any is still due. */
export function awaitsFiles(host: Element): boolean {
  const due = filesNamedIn(host, RESOURCE_FILES).filter((address) => loadedFile(address) === undefined);
  for (const address of due) countAsLoading(loadFile(address, host));
  // An import may bring the resources that a view in the page asks for.
  const awaitsImports = imports > 0 && !instanceOf(host) && /Resource\s/.test(host.innerHTML) && !isTemplate(host);
  return due.length > 0 || !!awaited.get(host)?.size || awaitsImports;
}
