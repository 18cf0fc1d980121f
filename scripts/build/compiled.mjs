import { nodeResolve } from '@rollup/plugin-node-resolve';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compiledPath, importsOf, root, sourceFiles } from '../project.mjs';
import { shortNames } from './short-names.mjs';

/** Rollup's id for what tsc makes of a source file. */
export const idOf = (source) => join(root, `${compiledPath(source)}.js`);

/** The source file behind each of those ids. */
export const sourceOf = new Map(sourceFiles().map((source) => [idOf(source), source]));

/** The source files that are imported for their effect, as in `import './x.js'`. */
export const importedForEffect = new Set(sourceFiles().flatMap((source) => importsOf(source, /^import '(.+)';$/gm)));

/** The same rule as `sideEffects` in package.json, so our bundles keep just what an application's bundler keeps. */
function hasSideEffects(id, external) {
  const source = sourceOf.get(id);
  if (!source) return !(external && /^rxjs\b/.test(id));
  return importedForEffect.has(source) || /^src\/|^packages\/\w+\/src\/index\.ts$/.test(source);
}

const harmless = ['THIS_IS_UNDEFINED', 'EMPTY_BUNDLE', 'UNUSED_EXTERNAL_IMPORT'];

/** Makes every warning fatal, bar the harmless ones and the import cycles inside dependencies. */
export function onwarn(warning) {
  if (harmless.includes(warning.code)) return;
  if (warning.code === 'CIRCULAR_DEPENDENCY' && warning.ids.every((id) => id.includes('node_modules'))) return;
  throw new Error(warning.message);
}

/** Rollup's input options for reading tsc's output, with source maps that lead back to the TypeScript. */
export function compiledInput() {
  return {
    onwarn,
    // Assertions are for the tests, which run on the source.
    treeshake: { moduleSideEffects: hasSideEffects, manualPureFunctions: ['assertInChange'] },
    plugins: [
      // RxJS's es2015 build is a fifth smaller than its default one.
      nodeResolve({ exportConditions: ['es2015', 'browser', 'production'], ignoreSideEffectsForRoot: true }),
      {
        name: 'tsc-source-maps',
        load(id) {
          if (!sourceOf.has(id) || !existsSync(`${id}.map`)) return null;
          return { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') };
        },
      },
      shortNames((id) => sourceOf.has(id)),
    ],
  };
}
