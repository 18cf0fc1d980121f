// Finds the names of members that, by the types, Xamlet alone gives and reads, and always as plain members.
import { join } from 'node:path';
import ts from 'typescript';
import { root, sourceFiles } from '../project.mjs';
import { publicNames } from './public-names.mjs';

/** What the platform and RxJS look for on any object. */
const PROTOCOLS = /^(then|toJSON|toString|valueOf|handleEvent|\w+Callback|next|error|complete|(un)?subscribe)$/;

function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

function sourceProgram() {
  const { options } = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.json'), {}, ts.sys);
  const files = sourceFiles().map((file) => join(root, file));
  return ts.createProgram(files, options);
}

const isOwn = (file) => !file.fileName.includes('/node_modules/');

/** The class or interface of Xamlet's that a node declares a member of, if it does. */
function ownerOf(node) {
  const owner = ts.isParameterPropertyDeclaration(node, node.parent) ? node.parent.parent : node.parent;
  return isOwn(node.getSourceFile()) && (ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner)) ? owner : undefined;
}

function declarationsIn(type, name, checker) {
  const types = type?.isUnion() ? type.types : type ? [type] : [];
  return types.flatMap((one) => checker.getApparentType(one).getProperty(name)?.declarations ?? []);
}

/** The declarations of the member that an identifier reads or gives, or undefined if it is no use of a member. */
function declarationsUsedBy(node, checker) {
  const { parent, text } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
    return checker.getSymbolAtLocation(node)?.declarations ?? [];
  }
  if (ts.isObjectBindingPattern(parent.parent ?? parent) && (parent.propertyName ?? parent.name) === node) {
    return declarationsIn(checker.getTypeAtLocation(parent.parent), text, checker);
  }
  if (parent.name === node && ts.isObjectLiteralExpression(parent.parent)) {
    return declarationsIn(checker.getContextualType(parent.parent), text, checker);
  }
}

const basesOf = (owner, checker) =>
  (owner.heritageClauses ?? []).flatMap(({ types }) => types.map((type) => checker.getTypeAtLocation(type)));

/** The interfaces of objects that other code makes: no class of Xamlet's stands for them, and no literal fills them. */
function foreignInterfaces(files, checker) {
  const declared = new Set();
  const made = new Set();
  const noteMade = (type) => {
    for (const one of type?.isUnion() ? type.types : type ? [type] : []) {
      for (const member of one.getProperties()) member.declarations?.forEach((node) => made.add(node.parent));
    }
  };
  const note = (node) => {
    if (ts.isInterfaceDeclaration(node)) declared.add(node);
    else if (ts.isClassLike(node)) basesOf(node, checker).forEach(noteMade);
    else if (ts.isObjectLiteralExpression(node) || node.kind === ts.SyntaxKind.ThisKeyword)
      noteMade(checker.getContextualType(node));
  };
  for (const file of files) walk(file, note);
  // One that extends a type of the platform or a library adds to objects that others make and read too.
  const extendsForeign = (node) =>
    basesOf(node, checker).some((base) => base.getProperties().some((member) => !member.declarations?.every(ownerOf)));
  return new Set([...declared].filter((node) => !made.has(node) || extendsForeign(node)));
}

/**
 * `internal` has each such name as `{ name, reads, isShared }`. A shared one is on objects that users or other
 * libraries put members on too. `taken` has every word that the source may use as the name of a member.
 */
export function internalNames() {
  const program = sourceProgram();
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter(isOwn);
  const { classes, members: kept } = publicNames();
  const found = new Map();
  const taken = new Set();
  const foreign = foreignInterfaces(files, checker);

  function noteDeclaration(node) {
    // Text may be used as a key, and markup names members with a capital.
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text);
    const name = node.name?.text;
    if (!ts.isVariableDeclaration(node) && !ts.isTypeParameterDeclaration(node)) taken.add(name);
    const owner = /^[a-z]\w\w/.test(name ?? '') && !PROTOCOLS.test(name) && ownerOf(node);
    if (!owner) return;
    if (!found.has(name)) found.set(name, { name, reads: 0, isGiven: false, isShared: false });
    if (foreign.has(owner)) kept.add(name);
    const bases = basesOf(owner, checker);
    if (!bases.every((base) => declarationsIn(base, name, checker).every(ownerOf))) kept.add(name);
    if (!ts.isClassLike(owner)) return;
    found.get(name).isGiven = true;
    found.get(name).isShared ||=
      !owner.name || classes.has(owner.name.text) || bases.some((base) => base.getProperty('nodeType'));
  }

  function noteUse(node) {
    const entry = ts.isIdentifier(node) && !kept.has(node.text) && found.get(node.text);
    const declarations = entry && declarationsUsedBy(node, checker);
    if (!declarations) return;
    if (!declarations.length || !declarations.every(ownerOf)) kept.add(node.text);
    if (ts.isObjectLiteralExpression(node.parent.parent) && node.parent.name === node) entry.isGiven = true;
    else entry.reads++;
  }

  for (const file of files) walk(file, noteDeclaration);
  for (const file of files) walk(file, noteUse);
  // What Xamlet only gives is read by others, and what it only reads is given by them.
  const internal = [...found.values()].filter(({ name, isGiven, reads }) => isGiven && reads && !kept.has(name));
  return { internal, taken: new Set([...taken, ...kept]) };
}
