// A link carries the files in its hash: JSON, in the zlib format, whose checksum tells a damaged link, as base64url.

/** The text of each file, by name. `index.html` and `main.js` are always there. */
export type Files = Readonly<Record<string, string>>;

export const MARKUP = 'index.html';
export const SCRIPT = 'main.js';

const PREFIX = '#code=';

/** A short link can unpack to gigabytes. */
const MAX_BYTES = 1_000_000;
const MAX_FILES = 20;

class LinkError extends Error {}

export async function toHash(files: Files): Promise<string> {
  const json = new Blob([JSON.stringify(files)]);
  if (json.size > MAX_BYTES) throw new LinkError('The code is over 1 MB, which is too much for a link.');
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function unpack(base64url: string): Promise<string> {
  const packed = Uint8Array.from(atob(base64url.replaceAll('-', '+').replaceAll('_', '/')), (c) => c.charCodeAt(0));
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_BYTES) throw new LinkError('It holds over 1 MB of code.');
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}

function isFiles(value: unknown): value is Files {
  if (typeof value !== 'object' || value === null || !(MARKUP in value && SCRIPT in value)) return false;
  const files = Object.entries(value);
  const isFile = ([name, text]: [string, unknown]): boolean =>
    /^([\w-]+\/)*[\w-]+\.(html|js|css)$/.test(name) && typeof text === 'string';
  return files.length <= MAX_FILES && files.every(isFile);
}

/** The files in a hash. Throws an error that says what is wrong with it. */
export async function fromHash(hash: string): Promise<Files> {
  if (!hash.startsWith(PREFIX)) throw new LinkError(`What follows its address does not start with "${PREFIX}".`);
  let content: unknown;
  try {
    content = JSON.parse(await unpack(hash.slice(PREFIX.length)));
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError('It was cut short or changed. Copy all of it again.');
  }
  if (!isFiles(content)) throw new LinkError('What it holds is not the files of a playground.');
  return content;
}
