import { statSync, watch } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isPassedOver } from '../files/read-files.js';

/** Milliseconds to wait for the rest of a save, which may be several writes. */
const SETTLE_TIME = 100;

/** Calls `run` now, and again whenever something changes in the folders that were given or that `run` returns files of. */
export function watchFiles(given: readonly string[], run: () => readonly string[]): void {
  const watched = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const follow = (folder: string): void => {
    if (watched.has(folder)) return;
    watched.add(folder);
    // A folder is watched, and not a file, since editors save by putting a new file in the old one's place.
    watch(folder, (_, name) => {
      if (name && isPassedOver(name)) return;
      clearTimeout(timer);
      timer = setTimeout(again, SETTLE_TIME);
    });
  };
  const again = (): void => run().forEach((file) => follow(dirname(file)));
  for (const path of given.map((name) => resolve(name))) follow(statSync(path).isDirectory() ? path : dirname(path));
  again();
}
