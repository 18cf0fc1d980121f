// Trims TypeDoc's model to what a user can name: one description of each thing, and no class that is not exported.
import { Comment, CommentTag, Converter, ReferenceType, ReflectionKind } from 'typedoc';
import ts from 'typescript';

const isOurs = (symbol) =>
  !!symbol?.declarations?.every((node) => !node.getSourceFile().fileName.includes('/node_modules/'));

/** The classes and interfaces that a type extends, nearest first. A mixin's parts count as its bases. */
function ancestorsOf(type, checker) {
  const declared = type.target ?? type;
  const bases = type.isIntersection()
    ? type.types
    : declared.isClassOrInterface()
      ? checker.getBaseTypes(declared)
      : [];
  return bases.flatMap((base) => [...(base.symbol ? [base] : []), ...ancestorsOf(base, checker)]);
}

function hasMember(type, member, checker) {
  const side = member.flags.isStatic ? checker.getTypeOfSymbol(type.symbol) : type;
  return !!side.getProperty(member.name);
}

/** The page of a class, an interface or any other export. */
function pageOf(symbol, context) {
  const reflection = context.getReflectionFromSymbol(symbol);
  return reflection?.parent.kindOf(ReflectionKind.Module) ? reflection : undefined;
}

/** Whether a member is on the page of a base class, or only overrides Lit's or the DOM's with nothing to say. */
function isNeedless(member, ancestors, context) {
  if (member.kindOf(ReflectionKind.Constructor)) return ancestors.some(({ symbol }) => symbol.name === 'HTMLElement');
  const bases = ancestors.filter((base) => hasMember(base, member, context.checker));
  // A class keeps what a mixin gives it, since no reader would look for that on an interface's page.
  const isOnBasePage = bases.some(({ symbol }) => pageOf(symbol, context)?.kind === member.parent.kind);
  if (member.flags.isInherited && isOnBasePage) return true;
  const declarations = context.getSymbolFromReflection(member)?.declarations ?? [];
  const isDescribed = declarations.some((node) => ts.getJSDocCommentsAndTags(node).length);
  return !isDescribed && bases.some(({ symbol }) => !isOurs(symbol));
}

function trimClass(reflection, context) {
  const { project, checker } = context;
  const ancestors = ancestorsOf(checker.getDeclaredTypeOfSymbol(context.getSymbolFromReflection(reflection)), checker);
  for (const member of [...(reflection.children ?? [])]) {
    if (isNeedless(member, ancestors, context)) project.removeReflection(member);
  }

  const isHidden = (type) => type.type === 'reference' && !type.reflection && type.package === 'xamlet';
  if (reflection.extendedTypes?.some(isHidden)) {
    const base = ancestors.find(({ symbol }) => pageOf(symbol, context) || !isOurs(symbol))?.symbol;
    const nearest = base && ReferenceType.createResolvedReference(base.name, pageOf(base, context) ?? -1, project);
    const shown = reflection.extendedTypes.filter((type) => !isHidden(type));
    reflection.extendedTypes = shown.length ? shown : nearest && [nearest];
  }
  reflection.implementedTypes = reflection.implementedTypes?.filter((type) => !isHidden(type));
  if (!reflection.implementedTypes?.length) reflection.implementedTypes = undefined;
}

/** A signature may name a type alias or a function type that has no page. Its declaration then stands below. */
function explainTypes(page, context) {
  const { checker } = context;
  const texts = new Set();
  function visit(node) {
    ts.forEachChild(node, visit);
    const symbol = ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName);
    const target = symbol && context.resolveAliasedSymbol(symbol);
    if (!target || !isOurs(target) || pageOf(target, context)) return;
    const [declaration] = target.declarations;
    const isFunctionType =
      ts.isInterfaceDeclaration(declaration) && declaration.members.some(ts.isCallSignatureDeclaration);
    if (isFunctionType || ts.isTypeAliasDeclaration(declaration))
      texts.add(declaration.getText().replace(/^export /, ''));
  }
  for (const part of page.children ?? [page]) context.getSymbolFromReflection(part)?.declarations?.forEach(visit);
  if (!texts.size) return;
  const described = page.signatures?.at(-1) ?? page;
  described.comment ??= new Comment();
  const code = { kind: 'code', text: `\`\`\`ts\n${[...texts].join('\n')}\n\`\`\`` };
  described.comment.blockTags.push(new CommentTag('@typesUsed', [code]));
}

/** TypeDoc gives a heading to each symbol that an earlier entry has too. One list of links says as much. */
function listSharedExports(entry, project) {
  const shared = entry.getChildrenByKind(ReflectionKind.Reference).sort((a, b) => a.name.localeCompare(b.name));
  if (!shared.length) return;
  const links = shared.flatMap((reference, index) => [
    { kind: 'text', text: index ? ', ' : '' },
    { kind: 'inline-tag', tag: '@link', text: reference.name, target: reference.getTargetReflectionDeep() },
  ]);
  entry.comment ??= new Comment();
  entry.comment.summary.push({ kind: 'text', text: '\n\n## Shared exports\n\n' }, ...links);
  for (const reference of shared) project.removeReflection(reference);
}

function trim(context) {
  const { project } = context;
  context.setActiveProgram(context.programs[0]);
  for (const type of project.getReflectionsByKind(ReflectionKind.ClassOrInterface)) trimClass(type, context);
  for (const entry of project.getReflectionsByKind(ReflectionKind.Module)) {
    listSharedExports(entry, project);
    for (const page of entry.children ?? []) explainTypes(page, context);
  }
}

function forgetHiddenOrigins({ project }) {
  for (const reflection of Object.values(project.reflections)) {
    for (const origin of ['inheritedFrom', 'overwrites', 'implementationOf']) {
      if (reflection[origin] && !reflection[origin].reflection) reflection[origin] = undefined;
    }
  }
}

export function keepPublicView(converter) {
  // Before TypeDoc's own listeners, which sort the members into groups.
  converter.on(Converter.EVENT_RESOLVE_BEGIN, trim, 1000);
  converter.on(Converter.EVENT_END, forgetHiddenOrigins);
}
