// An application's minifier can't shorten the names of members, as it doesn't know who else uses them. The build can.
import { transform } from 'esbuild';
import { internalNames } from './internal-names.mjs';

const LETTERS = 'etnisroalhcudfpmgvbywxkjqzETNISROALHCUDFPMGVBYWXKJQZ';

const lettersFor = (index) =>
  (index < LETTERS.length ? '' : lettersFor(Math.floor(index / LETTERS.length) - 1)) + LETTERS[index % LETTERS.length];

/** A short name for each internal one, the shortest for the most read. A `$` keeps it apart from a subclass's own. */
function shortened() {
  const { internal, taken } = internalNames();
  const names = {};
  let index = 0;
  for (const { name, isShared } of internal.sort((one, other) => other.reads - one.reads)) {
    while (taken.has(lettersFor(index))) index++;
    names[name] = (isShared ? '$' : '') + lettersFor(index++);
  }
  return names;
}

let options;

/** A Rollup plug-in that shortens the names in the modules that `isSource` accepts. */
export function shortNames(isSource) {
  return {
    name: 'short-names',
    buildStart() {
      if (options) return;
      const mangleCache = shortened();
      const mangleProps = new RegExp(`^(${Object.keys(mangleCache).join('|')})$`);
      options = { mangleProps, mangleCache, charset: 'utf8', sourcemap: true };
    },
    transform: (code, id) => (isSource(id) ? transform(code, options) : null),
  };
}
