import { dirname, join, relative } from 'node:path';
import { layers, root } from './project.mjs';

/** The layer whose source holds `path`, `entries` for the root src/, else nothing. */
function ownerOf(path) {
  return path.startsWith('src/') ? 'entries' : /^packages\/(\w+)\/src\//.exec(path)?.[1];
}

/** What is wrong with importing `specifier` from `file`, if anything. */
function problemWith(specifier, file) {
  const owner = ownerOf(file);
  const [, layer, subpath] = /^@xamlet\/([^/]+)(.*)$/.exec(specifier) ?? [];
  if (specifier.startsWith('.')) {
    const target = join(dirname(file), specifier).replaceAll('\\', '/');
    if (owner) return ownerOf(target) === owner ? undefined : 'index';
    return /^(packages\/\w+\/)?(src|lib)\/|^dist\/(layers|effects|api)\//.test(target) ? 'public' : undefined;
  }
  if (!owner) return layer ? 'public' : undefined;
  if (/^xamlet(\/|$)/.test(specifier)) return 'order';
  if (subpath) return 'index';
  if (owner === 'entries') return undefined;
  const rank = layers.indexOf(owner);
  if (layer) return layers.slice(0, rank).includes(layer) ? undefined : 'order';
  return /^(lit|lit-\w+|@lit(-labs)?)(\/|$)/.test(specifier) && rank < layers.indexOf('lit') ? 'lit' : undefined;
}

/** The ESLint rule that keeps the layers apart, and their insides away from tests and demos. */
export const importRule = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      order: `A layer imports only those before it in: ${layers.join(', ')}.`,
      index: 'Import a layer through its index, as "@xamlet/<layer>".',
      lit: 'Lit is for the elements layer and those after it.',
      public: 'Outside the source, import only the public entries, such as "xamlet".',
    },
  },
  create(context) {
    const file = relative(root, context.filename).replaceAll('\\', '/');
    const check = ({ source }) => {
      const messageId = typeof source?.value === 'string' && problemWith(source.value, file);
      if (messageId) context.report({ node: source, messageId });
    };
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': check,
    };
  },
};
