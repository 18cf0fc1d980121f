import { adoptStyles } from '@xamlet/dom';
import { change, messageOf, reportError } from '@xamlet/reactive';
import { isResources } from '@xamlet/templates';
import { importError, ownAddress } from '../imports/addresses.js';
import { countAsLoading, forgetFailures, loadedFile, loadFile, reportLater } from '../imports/files.js';
import { countAsImporting, dictionaryOfFile, resourceListsOf } from '../imports/resource-files.js';
import { quietly, ResourceDictionary } from '../resources/resource-dictionary.js';
import { importedResources } from '../resources/resource-lookup.js';
import { readNested } from '../resources/resource-markup.js';
import { declareComponent, literalAttribute } from './component-markup.js';
import { sheetOf } from './component-styles.js';
import type { UserControl } from './user-control.js';

const applied = new WeakSet<Document>();

function addLink(link: Element, asker: object): void {
  const copy = document.importNode(link) as HTMLLinkElement;
  countAsLoading(
    new Promise<void>((resolve) => {
      copy.onload = (): void => resolve();
      copy.onerror = (): void => resolve(reportLater(importError(`${copy.href} could not be loaded.`), asker));
    }),
  );
  document.head.append(copy);
}

/**
 * What one `<xaml-import>` has brought. They count in the order in which they were written, whichever arrives first.
 */
interface Imported {
  readonly resources: ResourceDictionary;
  readonly styles: ReturnType<typeof sheetOf>[];
}

const imports = new Map<string, Imported>();

function importOf(address: string): Imported {
  if (!imports.has(address)) {
    const resources = new ResourceDictionary();
    imports.set(address, { resources, styles: [] });
    quietly(() => importedResources.mergedDictionaries.add(resources));
  }
  return imports.get(address)!;
}

/** Brings what a file that has been loaded declares into the page, once, after what it imports. */
function applyFile(address: string, imported: Imported, asker: Element, seen: Set<string>): void {
  const file = loadedFile(address);
  if (!file || seen.has(address)) return;
  seen.add(address);
  for (const tag of file.querySelectorAll('xaml-import')) {
    try {
      applyFile(ownAddress(tag.getAttribute('src') ?? ''), imported, asker, seen);
    } catch (error) {
      if (!applied.has(file)) reportLater(importError(`in ${address}, ${messageOf(error)}`), asker);
    }
  }
  if (applied.has(file)) return;
  applied.add(file);
  for (const link of file.querySelectorAll('link[rel~="stylesheet" i][href]')) addLink(link, asker);
  // A constructed sheet needs no 'unsafe-inline', and can follow the components into shadow roots.
  const styles = [...file.querySelectorAll('style')].map((style) => sheetOf(style.textContent));
  imported.styles.push(...styles);
  adoptStyles(document.documentElement, ...[...imports.values()].flatMap((other) => other.styles));
  if (resourceListsOf(file).length)
    imported.resources.mergedDictionaries.add(dictionaryOfFile(address, importedResources));
  for (const tag of file.querySelectorAll('xaml-component')) declareComponent(tag, address, styles);
}

/** Loads the file that an `<xaml-import>` names, and defines its components. */
export function importFile(tag: Element): void {
  try {
    const address = ownAddress(literalAttribute(tag, 'src') ?? '');
    const imported = importOf(address);
    forgetFailures();
    const apply = (): void => applyFile(address, imported, tag, new Set());
    countAsImporting(
      loadFile(address, tag)
        .then(apply)
        .catch((error: unknown) => reportLater(error, tag)),
    );
  } catch (error) {
    reportError(error, 'import', tag, 'import-error');
  }
}

/**
 * Brings what a file of components declares into the page, given its markup and, by their tags, the classes that it names
 * as CodeBehind. It is what `xamlet/vite` turns such a file into.
 */
export function defineComponents(file: HTMLTemplateElement, classes: Record<string, typeof UserControl> = {}): void {
  const { content } = file;
  const imported = importOf(`#${imports.size}`);
  const styles = [...content.querySelectorAll('style')].map((style) => sheetOf(style.textContent));
  const lists = [...content.children].filter(isResources);
  imported.styles.push(...styles);
  adoptStyles(document.documentElement, ...[...imports.values()].flatMap((other) => other.styles));
  if (lists.length) {
    const dictionary = new ResourceDictionary();
    change(() => readNested(lists, dictionary, importedResources));
    imported.resources.mergedDictionaries.add(dictionary);
  }
  for (const tag of content.querySelectorAll('xaml-component'))
    declareComponent(tag, '', styles, classes[tag.getAttribute('tag') ?? '']);
}
