// What esbuild needs for the contenders.
import { transformAsync } from '@babel/core';
import solid from 'babel-preset-solid';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { compileScript, parse } from 'vue/compiler-sfc';
import { importedForEffect, sourceOf } from '../scripts/build/compiled.mjs';
import { root } from '../scripts/project.mjs';

const SHIPPED_FILE = /xamlet(?:-([\w-]+))?\.min\.js$/;

/** Compiles templates ahead of time, as each library's own build plugin does. */
export const compilers = {
  name: 'compilers',
  setup({ onLoad }) {
    onLoad({ filter: /\.jsx$/ }, async ({ path }) => ({
      contents: (await transformAsync(await readFile(path, 'utf8'), { presets: [solid], filename: path })).code,
    }));
    onLoad({ filter: /\.vue$/ }, async ({ path }) => {
      const { descriptor, errors } = parse(await readFile(path, 'utf8'), { filename: path });
      if (errors.length) throw errors[0];
      return {
        contents: compileScript(descriptor, { id: basename(path), isProd: true, inlineTemplate: true }).content,
      };
    });
  },
};

/** The shipped files are measured as they are. */
export const shippedXamlet = {
  name: 'shipped-xamlet',
  setup({ onResolve }) {
    onResolve({ filter: SHIPPED_FILE }, ({ path }) => ({ path: `/dist/${basename(path)}`, external: true }));
  },
};

/** The build's rule, by path: any other module of the library is dropped if its exports are not used. */
const sideEffectsOf = new Map(
  [...sourceOf.values()].map((source) => [
    join(root, source),
    importedForEffect.has(source) || /^src\/|^packages\/\w+\/src\/index\.ts$/.test(source),
  ]),
);

/** Takes the source of each shipped file in its place. */
export const xamletFromSource = {
  name: 'xamlet-from-source',
  setup({ initialOptions, onLoad, onResolve, resolve }) {
    Object.assign(initialOptions, { conditions: ['xamlet-source', 'es2015', 'production'], target: 'es2022' });
    onResolve({ filter: SHIPPED_FILE }, ({ path }) => {
      const [, entry = 'bundle'] = SHIPPED_FILE.exec(path);
      return { path: ['src/features', 'src'].map((folder) => join(root, folder, `${entry}.ts`)).find(existsSync) };
    });
    onResolve({ filter: /^(\.|@xamlet\/)/ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
      if (pluginData?.isResolving || !sideEffectsOf.has(importer)) return undefined;
      const found = await resolve(path, { importer, kind, resolveDir, pluginData: { isResolving: true } });
      return { path: found.path, errors: found.errors, sideEffects: sideEffectsOf.get(found.path) };
    });
    // The build drops the assertions too. Lines keep their numbers.
    onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replaceAll('assertInChange();', ';'),
      loader: 'ts',
    }));
  },
};
