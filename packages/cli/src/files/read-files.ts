import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { UsageError } from './usage-error.js';

export const isHtmlPath = (path: string): boolean => /\.html?$/i.test(path);

export const isScriptPath = (path: string): boolean =>
  /\.[cm]?[jt]sx?$/i.test(path) && !/\.(d\.[cm]?ts|min\.js)$/i.test(path);

export const isFile = (path: string): boolean => !!statSync(path, { throwIfNoEntry: false })?.isFile();

/** A path as messages give it: from the current folder, with forward slashes. */
export const shownPath = (path: string): string => relative('.', path).split(sep).join('/');

function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

/** The text of a file as editors save it: UTF-8 or UTF-16, with a byte order mark or none, or else Windows-1252. */
export function readFileText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(`${shownPath(path)} can't be read (${(error as NodeJS.ErrnoException).code}).`);
  }
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  return text.replace(/\r\n?/g, '\n');
}

/** What is built, installed or hidden is not the project's own markup. */
export const isPassedOver = (name: string): boolean => /^(\..*|node_modules|dist|build|coverage)$/.test(name);

function filesBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (isPassedOver(entry.name)) return [];
    if (entry.isDirectory()) return filesBelow(path);
    return (isHtmlPath(path) || isScriptPath(path)) && isFile(path) ? [path] : [];
  });
}

/** The absolute paths of some files, and of the pages and scripts in some folders. */
export function findFiles(given: readonly string[]): string[] {
  const paths = given.flatMap((name) => {
    const stats = statSync(name, { throwIfNoEntry: false });
    if (!stats) throw new UsageError(`there is no file or folder ${name}.`);
    return stats.isDirectory() ? filesBelow(resolve(name)) : [resolve(name)];
  });
  return [...new Set(paths)].sort();
}
