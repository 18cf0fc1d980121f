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

/** The literal that names a module, if a node imports one. */
function specifierIn(node: SyntaxNode): SyntaxNode | null {
  const imports = node.name === 'ImportDeclaration' || node.name === 'DynamicImport';
  return imports || (node.name === 'ExportDeclaration' && node.getChild('from')) ? node.getChild('String') : null;
}

function prepareFile(name: string, files: Files, onProblem: (text: string) => void): string {
  const text = files[name];
  if (name.endsWith('.css')) return text;

  /** A module in the frame has a blob's address, against which nothing relative resolves. */
  function resolveImport(literal: SyntaxNode): ChangeSpec {
    const [from, to] = [literal.from + 1, literal.to - 1];
    const specifier = text.slice(from, to);
    if (!/^\.{0,2}\/(?!\/)/.test(specifier)) return [];
    // The minified files are at hand in whatever folder a script looks for them.
    const minified = /xamlet[\w-]*\.min\.js$/.exec(specifier)?.[0];
    const path = minified ?? new URL(specifier, FILES_URL + name).pathname.slice(1);
    if (!minified && !Object.hasOwn(files, path)) onProblem(`${name} imports ${specifier}, and there is no such file.`);
    return { from, to, insert: FILES_URL + path };
  }

  const changes: ChangeSpec[] = [];
  (name.endsWith('.js') ? javascriptLanguage.parser : pageParser).parse(text).iterate({
    enter({ node }) {
      if (/^(For|While|Do)Statement$/.test(node.name)) changes.push(guardLoop(node));
      const specifier = specifierIn(node);
      if (specifier) changes.push(resolveImport(specifier));
    },
  });
  const lines = Text.of(text.split('\n'));
  return ChangeSet.of(changes, text.length).apply(lines).toString();
}

export const prepare = (files: Files, onProblem: (text: string) => void): Files =>
  Object.fromEntries(Object.keys(files).map((name) => [name, prepareFile(name, files, onProblem)]));
