// Compares two API reports. A signature whose text has changed is restated as assignments that a released program could
// have made, and the compiler judges them against today's declarations.
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../project.mjs';

const parse = (report) =>
  ts.createSourceFile('report.ts', /```ts(.*)```/s.exec(report)[1], ts.ScriptTarget.Latest, true);
const has = (node, flag) => !!(ts.getCombinedModifierFlags(node) & flag);
const listText = (nodes = []) => nodes.map((node) => node.getText()).join(', ');
const generics = (nodes) => (nodes?.length ? `<${listText(nodes)}>` : '');
const valueOf = (type) => `(null! as ${type})`;
const assignable = (value, type) => `{ const check: ${type} = ${value}; }`;

/** As a function type, which the compiler compares more strictly than it does a method. */
const signatureOf = (node, result = node.type.getText()) =>
  `${generics(node.typeParameters)}(${listText(node.parameters)}) => ${result}`;

const declarationsIn = (file) =>
  file.statements
    .flatMap((statement) => (ts.isVariableStatement(statement) ? statement.declarationList.declarations : statement))
    .filter((node) => node.name);

/** What a program could do with one member, given the text of its class or interface. */
function usesOfMember(member, owner, type) {
  if (ts.isConstructorDeclaration(member)) return assignable(owner, `abstract new ${signatureOf(member, type)}`);
  if (ts.isConstructSignatureDeclaration(member)) return assignable(valueOf(type), `new ${signatureOf(member)}`);
  if (!member.name) return assignable(valueOf(type), signatureOf(member));
  const object = has(member, ts.ModifierFlags.Static) ? owner : valueOf(type);
  const name = member.name.getText();
  const access = name.startsWith('[') ? object + name : `${object}.${name}`;
  if (ts.isSetAccessor(member)) return `${access} = ${valueOf(member.parameters[0].type.getText())};`;
  const isMethod = ts.isMethodDeclaration(member) || ts.isMethodSignature(member);
  const declared = isMethod ? signatureOf(member) : (member.type ?? member.initializer).getText();
  const memberType = member.questionToken ? `(${declared}) | undefined` : declared;
  const isWritable = !isMethod && !ts.isGetAccessor(member) && !has(member, ts.ModifierFlags.Readonly);
  return assignable(access, memberType) + (isWritable ? `${access} = ${valueOf(memberType)};` : '');
}

/** With those that a class inherits, since a protected one may move to its base. */
function membersOf(node, declarations) {
  const baseName = node.heritageClauses
    ?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    ?.types[0].expression.getText();
  const base =
    ts.isClassDeclaration(node) && declarations.find((other) => other !== node && other.name.text === baseName);
  const own = [...(node.members ?? [])];
  const isHidden = (member) => !member.name || own.some(({ name }) => name?.getText() === member.name.getText());
  return [...own, ...(base ? membersOf(base, declarations).filter((member) => !isHidden(member)) : [])];
}

/** Each use that must still compile, with the signature that promised it. */
function* usesOf(old, current, today) {
  const name = old.name.text;
  const type = name + generics(old.typeParameters?.map((parameter) => parameter.name));
  if (ts.isFunctionDeclaration(old)) yield [name, assignable(name, signatureOf(old))];
  else if (ts.isVariableDeclaration(old)) yield [name, assignable(name, old.type.getText())];
  else if (ts.isTypeAliasDeclaration(old)) yield [name, assignable(valueOf(old.type.getText()), type)];
  const bases = old.heritageClauses?.flatMap((clause) => clause.types) ?? [];
  for (const base of bases) yield [`${name} extends ${base.getText()}`, assignable(valueOf(type), base.getText())];
  // A program may have implemented the interface, so it must gain nothing that is required.
  if (ts.isInterfaceDeclaration(old)) {
    const body = `{ ${old.members.map((member) => member.getText()).join(' ')} }`;
    yield [name, assignable(valueOf([...bases.map((base) => base.getText()), body].join(' & ')), type)];
  }
  const kept = new Set(current.flatMap((node) => membersOf(node, today)).map((member) => member.getText()));
  for (const member of old.members ?? []) {
    if (!kept.has(member.getText())) yield [`${name}: ${member.getText()}`, usesOfMember(member, name, type)];
  }
}

function errorsIn(code) {
  const fileName = join(root, 'api', 'check.mts').replaceAll('\\', '/');
  const options = { strict: true, module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (path === fileName ? code : readFile(path));
  const program = ts.createProgram([fileName], options, host);
  return program.getSemanticDiagnostics(program.getSourceFile(fileName));
}

/**
 * A line for each signature of the `released` report that the `current` one has removed or narrowed. The `main` report
 * declares the types of other entries that they name.
 */
export function breakingChanges(released, current, main = current) {
  const file = parse(current);
  const today = declarationsIn(file);
  const problems = [];
  const checks = [];
  // A report's declarations have no bodies, so they are made ambient.
  const declared = new Set(today.map((node) => node.name.text));
  const borrowed = parse(main).statements.filter((node) => node.name && !declared.has(node.name.text));
  let code = [file.text, ...borrowed.map((node) => node.getText())]
    .join('\n')
    .replace(/^(export )?(?=(abstract class|class|function|const) )/gm, '$1declare ');
  for (const old of declarationsIn(parse(released))) {
    const name = old.name.text;
    const namesakes = today.filter((node) => node.name.text === name);
    const isExported = (node) => has(node, ts.ModifierFlags.Export);
    if (isExported(old) && !namesakes.some(isExported)) problems.push(`${name} is no longer exported.`);
    // A type that was never exported may be renamed. What used it is then compared with its released form.
    else if (!namesakes.length) code += `\ndeclare ${ts.isVariableDeclaration(old) ? 'const ' : ''}${old.getText()}`;
    else if (!namesakes.some((node) => node.getText() === old.getText())) {
      for (const [promise, use] of usesOf(old, namesakes, today)) checks.push({ promise, use, old });
    }
  }
  // Any type that is still undeclared stands for itself, and for no other.
  const undeclared = (checks.length ? errorsIn(code) : []).map(
    ({ messageText }) => /^Cannot find name '(\w+)'/.exec(messageText)?.[1],
  );
  for (const name of new Set(undeclared.filter(Boolean))) code += `\ninterface ${name} { [key: string]: '${name}' }`;
  for (const check of checks) {
    check.start = code.length;
    code += `\nvoid function ${generics(check.old.typeParameters)}() { ${check.use} };`;
  }
  for (const { start, messageText } of checks.length ? errorsIn(code) : []) {
    const check = checks.findLast((candidate) => candidate.start <= start);
    if (check) problems.push(`${check.promise} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
  }
  return problems;
}
