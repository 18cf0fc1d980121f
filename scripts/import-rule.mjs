import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { importsOf, packages, root, sourceOfPackage } from './project.mjs';

/** The package whose source holds `path`, `entries` for the root src/, else nothing. */
function ownerOf(path) {
  return path.startsWith('src/') ? 'entries' : /^packages\/(\w+)\/src\//.exec(path)?.[1];
}

/** The rank of the first package that a file may not import. The core is all that comes before the features. */
function limitFor(file) {
  if (file === 'src/core.ts') return packages.indexOf('features');
  if (file.startsWith('src/features/')) return packages.indexOf('lit');
  return file.startsWith('src/') ? packages.length : packages.indexOf(ownerOf(file));
}

/** What is wrong with importing `specifier` from `file`, if anything. */
function problemWith(specifier, file, isTypeOnly) {
  const owner = ownerOf(file);
  const name = /^@xamlet\/([^/]+)/.exec(specifier)?.[1];
  if (specifier.startsWith('.')) {
    const target = join(dirname(file), specifier).replaceAll('\\', '/');
    if (file === 'src/core.ts') return 'core';
    if (owner) return ownerOf(target) === owner ? undefined : 'index';
    return /^(packages\/\w+\/)?(src|lib)\/|^dist\/(layers|effects)\//.test(target) ? 'public' : undefined;
  }
  if (!owner) return name ? 'public' : undefined;
  if (/^xamlet(\/|$)/.test(specifier)) return 'order';
  // An entry's types cost a page nothing.
  if (owner === 'entries' && isTypeOnly) return undefined;
  if (!name)
    return /^(lit|lit-\w+|@lit(-labs)?)(\/|$)/.test(specifier) && limitFor(file) < packages.indexOf('lit')
      ? 'lit'
      : undefined;
  if (!packages.slice(0, limitFor(file)).includes(name)) return file === 'src/core.ts' ? 'core' : 'order';
  const source = sourceOfPackage(specifier);
  return source && existsSync(join(root, source)) ? undefined : 'index';
}

/** The files through which `start` comes to import `file`, if it does. Only files of one package can form a circle. */
function pathTo(file, start, seen = new Set()) {
  if (start === file) return [file];
  if (seen.has(start) || ownerOf(start) !== ownerOf(file) || !existsSync(join(root, start))) return undefined;
  seen.add(start);
  for (const next of importsOf(start)) {
    const rest = pathTo(file, next, seen);
    if (rest) return [start, ...rest];
  }
  return undefined;
}

/** The ESLint rule that keeps the packages in order and free of circles, and their insides away from tests and demos. */
export const importRule = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      order: `A package imports only those before it in: ${packages.join(', ')}. To call upward, declare a slot.`,
      core: 'The core imports no feature. Declare a slot for the feature to fill.',
      index: 'Import a package as "@xamlet/<name>", or by a path that its package.json exports.',
      lit: 'Lit is for the lit package and those after it.',
      public: 'Outside the source, import only the public entries, such as "xamlet".',
      circle: 'This import closes a circle, if only through types: {{path}}.',
    },
  },
  create(context) {
    const file = relative(root, context.filename).replaceAll('\\', '/');
    const check = ({ source, importKind }) => {
      if (typeof source?.value !== 'string') return;
      const messageId = problemWith(source.value, file, importKind === 'type');
      if (messageId) return context.report({ node: source, messageId });
      if (!ownerOf(file) || !source.value.startsWith('.')) return;
      const path = pathTo(file, join(dirname(file), source.value).replaceAll('\\', '/').replace(/\.js$/, '.ts'));
      if (path) context.report({ node: source, messageId: 'circle', data: { path: path.join(' → ') } });
    };
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': check };
  },
};
