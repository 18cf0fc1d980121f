import { adoptStyles } from '@xamlet/dom';
import { messageOf, reportError } from '@xamlet/reactive';
import { importError, ownAddress } from '../imports/addresses.js';
import { countAsLoading, forgetFailure, loadedFile, loadFile, reportLater } from '../imports/files.js';
import { dictionaryOfFile, resourceListsOf } from '../imports/resource-files.js';
import { applicationResources } from '../resources/resource-lookup.js';
import { declareComponent, literalAttribute } from './component-markup.js';
import { sheetOf } from './component-styles.js';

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

/** Brings what a file that has been loaded declares into the page, once, after what it imports. */
function applyFile(address: string, asker: Element): void {
  const file = loadedFile(address);
  if (!file || applied.has(file)) return;
  applied.add(file);
  for (const tag of file.querySelectorAll('xaml-import')) {
    try {
      applyFile(ownAddress(tag.getAttribute('src') ?? ''), asker);
    } catch (error) {
      reportLater(importError(`in ${address}, ${messageOf(error)}`), asker);
    }
  }
  for (const link of file.querySelectorAll('link[rel~=stylesheet i][href]')) addLink(link, asker);
  // A constructed sheet needs no 'unsafe-inline', and can follow the components into shadow roots.
  const styles = [...file.querySelectorAll('style')].map((style) => sheetOf(style.textContent));
  adoptStyles(document.documentElement, ...styles);
  if (resourceListsOf(file).length)
    applicationResources.mergedDictionaries.add(dictionaryOfFile(address, applicationResources));
  for (const tag of file.querySelectorAll('xaml-component')) declareComponent(tag, address, styles);
}

/** Loads the file that an `<xaml-import>` names, and defines its components. */
export function importFile(tag: Element): void {
  try {
    const address = ownAddress(literalAttribute(tag, 'src') ?? '');
    forgetFailure(address);
    countAsLoading(
      loadFile(address, tag)
        .then(() => applyFile(address, tag))
        .catch((error: unknown) => reportLater(error, tag)),
    );
  } catch (error) {
    reportError(error, 'import', tag, 'import-error');
  }
}
