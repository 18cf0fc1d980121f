// Reads what tsc wrote to lib/ and packages/*/lib/. `npm run build` runs both.
import { isAbsolute } from 'node:path';
import { compiledInput, idOf, importedForEffect, sourceOf } from './scripts/build/compiled.mjs';
import { declarations } from './scripts/build/declarations.mjs';
import { scriptTagBuilds } from './scripts/build/script-tag.mjs';
import { entries, manifest, publishedPath } from './scripts/project.mjs';

const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

function isExternal(id, importer) {
  if (isAbsolute(id) || !importer || /^(\.|@xamlet\/)/.test(id)) return false;
  if (id.startsWith('node:') || dependencies.some((name) => `${id}/`.startsWith(`${name}/`))) return true;
  throw new Error(`${sourceOf.get(importer)} imports "${id}", which package.json does not list as a dependency.`);
}

/** A package's module that is imported for its effect goes to effects/, which `sideEffects` in package.json lists. */
function fileNameOf({ facadeModuleId }) {
  const source = sourceOf.get(facadeModuleId);
  const path = `${publishedPath(source)}.js`;
  return importedForEffect.has(source) ? path.replace(/^layers\//, 'effects/') : path;
}

const compiled = compiledInput();

export default [
  {
    ...compiled,
    input: [...entries(), 'cli'].map((name) => idOf(`src/${name}.ts`)),
    external: isExternal,
    plugins: [...compiled.plugins, declarations()],
    output: {
      dir: 'dist',
      preserveModules: true,
      entryFileNames: fileNameOf,
      banner: ({ fileName }) => (fileName === 'cli.js' ? '#!/usr/bin/env node' : ''),
      sourcemap: true,
      generatedCode: 'es2015',
    },
  },
  ...(await scriptTagBuilds()),
];
