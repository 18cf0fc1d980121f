// The frame has no server, so each file is a blob.
import type { Files } from '../link.js';
import { FILES_URL } from '../protocol.js';

const TYPES: Record<string, string> = { html: 'text/html', css: 'text/css', js: 'text/javascript' };

/** The blob of each file, by the file's address. */
const blobs = new Map<string, string>();

export const blobUrl = (text: string, extension = 'js'): string =>
  URL.createObjectURL(new Blob([text], { type: `${TYPES[extension]};charset=utf-8` }));

/** The blob that stands for an address, if that is a file's. */
export const addressOf = (address: string): string | undefined =>
  URL.canParse(address, FILES_URL) ? blobs.get(new URL(address, FILES_URL).href) : undefined;

/** Puts the files' names in place of their blobs' addresses. */
export function withFileNames(text: string): string {
  for (const [address, blob] of blobs) text = text.replaceAll(blob, address);
  return text.replaceAll(FILES_URL, '');
}

/** Xamlet reads a file of markup with this, and resolves the addresses in it against `responseURL`. */
class FileRequest extends XMLHttpRequest {
  #file: string | undefined;

  override open(
    method: string,
    url: string | URL,
    isAsync = true,
    user?: string | null,
    password?: string | null,
  ): void {
    const blob = addressOf(String(url));
    this.#file = blob && new URL(url, FILES_URL).href;
    super.open(method, blob ?? url, isAsync, user, password);
  }

  override get responseURL(): string {
    return this.#file ?? Reflect.get(XMLHttpRequest.prototype, 'responseURL', this);
  }
}

/** Makes the files loadable, and returns each one's blob by its address. */
export function serveFiles(files: Files): Record<string, string> {
  for (const [name, text] of Object.entries(files)) blobs.set(FILES_URL + name, blobUrl(text, name.split('.').at(-1)));
  globalThis.XMLHttpRequest = FileRequest;
  return Object.fromEntries(blobs);
}
