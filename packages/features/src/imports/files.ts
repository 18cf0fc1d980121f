import { reportError } from '@xamlet/reactive';
import { addressesIn, importError, MARKUP_FILES, ownAddress, resolveAddresses } from './addresses.js';

/**
 * Reads a file as a document in which nothing runs or loads. The browser parses it, so no text has to be passed as
 * trusted, and the file's own encoding counts.
 */
function request(address: string): Promise<Document> {
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    const fail = (problem: string): void => reject(importError(`${address} ${problem}`));
    xhr.open('GET', address);
    xhr.responseType = 'document';
    xhr.onloadend = (): void => {
      const type = xhr.getResponseHeader('content-type') ?? 'untyped';
      if (!xhr.status) fail('could not be loaded.');
      else if (new URL(xhr.responseURL || address).origin !== origin)
        fail(`leads to ${xhr.responseURL}, which is not on the page's own origin.`);
      else if (xhr.status >= 300) fail(`could not be loaded: the server answered ${xhr.status}.`);
      else if (!/^text\/html\b/i.test(type)) fail(`is ${type}, and not text/html.`);
      else if (!xhr.responseXML || !isLibrary(xhr.responseXML)) fail(NOT_A_LIBRARY);
      else {
        resolveAddresses(xhr.responseXML, xhr.responseURL || address);
        resolve(xhr.responseXML);
      }
    };
    xhr.send();
  });
}

/** Whether a file declares something, and is not the application's own page, which may import files too. */
const isLibrary = (file: Document): boolean =>
  !file.querySelector('xaml-view') &&
  (!!file.querySelector('xaml-component, xaml-resources, template[x\\:resources]') ||
    (!!file.querySelector('xaml-import') && !file.querySelector('body :not(xaml-import, style, link, script)')));

const NOT_A_LIBRARY =
  'is no file of components or resources. It must have a <xaml-component>, <xaml-import> or <xaml-resources>, and be no page. ' +
  'Does the server answer with a page for a file that it lacks?';

/** A file that has been asked for. */
interface MarkupFile {
  /** Resolves when it has been read, or has failed. */
  readonly arrival: Promise<void>;
  /** Null if it has failed. */
  content?: Document | null;
  /** Whether all the files that it names, and so on, have arrived too. */
  isComplete?: boolean;
}

const files = new Map<string, MarkupFile>();
const pending = new Set<Promise<unknown>>();

/** Counts some work as loading, for `whenLoaded`. It must not reject. */
export function countAsLoading(work: Promise<unknown>): void {
  const counted: Promise<unknown> = work.finally(() => pending.delete(counted));
  pending.add(counted);
}

/** While anything is loading, a promise that resolves once nothing is. */
export const whenLoaded = (): Promise<void> | undefined =>
  pending.size ? Promise.allSettled(pending).then(whenLoaded) : undefined;

function fileAt(address: string, asker: object): MarkupFile {
  let file = files.get(address);
  if (file) return file;
  const arrival = request(address).then(
    (content) => {
      file!.content = content;
    },
    (error: unknown) => {
      file!.content = null;
      reportLater(error, asker);
    },
  );
  file = { arrival };
  files.set(address, file);
  return file;
}

/** In strict mode a report throws, which must not stop the other files. */
export const reportLater = (error: unknown, asker: object): void =>
  queueMicrotask(() => reportError(error, 'import', asker, 'import-error'));

/** The files that some markup names. One that may not be loaded is reported by what would use it. */
export const filesNamedIn = (
  root: ParentNode,
  kinds: readonly (readonly [string, string])[] = MARKUP_FILES,
): string[] =>
  addressesIn(root, kinds).flatMap(({ value }) => {
    try {
      return ownAddress(value);
    } catch {
      return [];
    }
  });

async function fetchAll(address: string, asker: object, seen: Set<string>): Promise<void> {
  if (seen.has(address)) return;
  seen.add(address);
  const file = fileAt(address, asker);
  await file.arrival;
  if (file.content) await Promise.all(filesNamedIn(file.content).map((other) => fetchAll(other, asker, seen)));
}

/** Loads a file and all that it leads to, each once in a page. A failure is reported for `asker`. */
export async function loadFile(address: string, asker: object): Promise<void> {
  const seen = new Set<string>();
  await fetchAll(address, asker, seen);
  for (const other of seen) Object.assign(files.get(other) ?? {}, { isComplete: true });
}

/** What a file holds, once `loadFile` is done with it; null if it has failed. */
export const loadedFile = (address: string): Document | null | undefined =>
  files.get(address)?.isComplete ? files.get(address)!.content : undefined;

/** Lets the files that have failed be asked for again. */
export function forgetFailures(): void {
  for (const address of files.keys()) if (loadedFile(address) === null) files.delete(address);
}
