import { join } from 'node:path';
import ts from 'typescript';
import { compiledPath, entries, root } from '../project.mjs';

const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node) || ts.isEnumMember(node);
const isLibrary = (file) => file.fileName.includes('/node_modules/');

/** The names of the classes and the members that a user can reach through the published types, exported or not. */
export function publicNames() {
  const files = entries().map((entry) => join(root, `${compiledPath(`src/${entry}.ts`)}.d.ts`));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const classes = new Set();
  const members = new Set();
  const seen = new Set();

  function follow(symbol) {
    if (!symbol || seen.has(symbol)) return;
    seen.add(symbol);
    if (symbol.flags & ts.SymbolFlags.Alias) return follow(checker.getAliasedSymbol(symbol));
    for (const declaration of symbol.declarations ?? []) {
      if (!ts.isSourceFile(declaration) && !isLibrary(declaration.getSourceFile())) read(declaration);
    }
  }

  function read(node) {
    if (ts.isClassDeclaration(node)) classes.add(node.name.text);
    if (isMember(node) && node.name?.text) members.add(node.name.text);
    if (ts.isIdentifier(node)) follow(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, read);
  }

  for (const file of files) {
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).forEach(follow);
  }
  // What `declare global` adds is public with no export.
  for (const file of program.getSourceFiles()) {
    if (!isLibrary(file)) file.statements.filter(ts.isModuleDeclaration).forEach(read);
  }
  return { classes, members };
}
