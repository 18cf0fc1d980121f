// Rewrites the files' scripts for the frame, and keeps each line's number.
import { html } from '@codemirror/lang-html';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { ChangeSet, Text, type ChangeSpec } from '@codemirror/state';
import type { SyntaxNode } from '@lezer/common';
import type { Files } from './link.js';
import { FILES_URL, LOOP_GUARD } from './protocol.js';

/** Unlike the bare language, this one parses the scripts in a page. */
const pageParser = html().language.parser;

function guardLoop(loop: SyntaxNode): ChangeSpec[] {
  const parts = loop.getChildren('Statement');
  const body = parts.at(-1);
  if (!body) return [];
  return [
    { from: body.from, insert: `{${LOOP_GUARD}();` },
    { from: body.to, insert: '}' },
  ];
}

/** A module in the frame has a blob's address, against which nothing relative resolves. */
function resolveImport(literal: SyntaxNode | null, name: string, text: string): ChangeSpec[] {
  if (!literal) return [];
  const [from, to] = [literal.from + 1, literal.to - 1];
  const specifier = text.slice(from, to);
  if (!/^\.{0,2}\/(?!\/)/.test(specifier)) return [];
  // The minified files are at hand in whatever folder a script looks for them.
  const path = /xamlet[\w-]*\.min\.js$/.exec(specifier)?.[0].replace(/^/, '/') ?? specifier;
  return [{ from, to, insert: new URL(path, FILES_URL + name).href }];
}

function prepareFile(name: string, text: string): string {
  if (name.endsWith('.css')) return text;
  const changes: ChangeSpec[] = [];
  (name.endsWith('.js') ? javascriptLanguage.parser : pageParser).parse(text).iterate({
    enter({ name: type, node }) {
      if (/^(For|While|Do)Statement$/.test(type)) changes.push(guardLoop(node));
      if (
        type === 'ImportDeclaration' ||
        type === 'DynamicImport' ||
        (type === 'ExportDeclaration' && node.getChild('from'))
      )
        changes.push(resolveImport(node.getChild('String'), name, text));
    },
  });
  return ChangeSet.of(changes, text.length)
    .apply(Text.of(text.split('\n')))
    .toString();
}

export const prepare = (files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, prepareFile(name, text)]));
