// Trims TypeDoc's model to what a user can name: one description of each thing, and no class that is not exported.
import { Comment, Converter, ReferenceType, ReflectionKind } from 'typedoc';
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

/** Whether a member only overrides one of Lit's or the DOM's, and has nothing of its own to say. */
function isSilentOverride(symbol, ancestors) {
  const isDescribed = symbol?.declarations?.some((node) => ts.getJSDocCommentsAndTags(node).length);
  return !!symbol && !isDescribed && ancestors.some((base) => !isOurs(base.symbol) && base.getProperty(symbol.name));
}

function trimClass(reflection, context) {
  const { project, checker } = context;
  const ancestors = ancestorsOf(checker.getDeclaredTypeOfSymbol(context.getSymbolFromReflection(reflection)), checker);
  const pageOf = ({ symbol }) => context.getReflectionFromSymbol(symbol);
  const hasPage = (base) => pageOf(base)?.parent.kindOf(ReflectionKind.Module);
  const isHidden = (type) => type.type === 'reference' && !type.reflection && type.package === 'xamlet';

  for (const member of [...(reflection.children ?? [])]) {
    const symbol = context.getSymbolFromReflection(member);
    const isOnOtherPage =
      member.flags.isInherited &&
      !member.kindOf(ReflectionKind.Constructor) &&
      ancestors.some(
        (base) => hasPage(base) && (base.getProperty(member.name) || base.symbol.exports?.has(member.name)),
      );
    if (isOnOtherPage || isSilentOverride(symbol, ancestors)) project.removeReflection(member);
  }

  if (reflection.extendedTypes?.some(isHidden)) {
    const base = ancestors.find((ancestor) => hasPage(ancestor) || !isOurs(ancestor.symbol));
    const nearest = base && ReferenceType.createResolvedReference(base.symbol.name, pageOf(base) ?? -1, project);
    const shown = reflection.extendedTypes.filter((type) => !isHidden(type));
    reflection.extendedTypes = shown.length ? shown : nearest && [nearest];
  }
  reflection.implementedTypes = reflection.implementedTypes?.filter((type) => !isHidden(type));
  if (!reflection.implementedTypes?.length) reflection.implementedTypes = undefined;
}

/** TypeDoc gives a heading to each symbol that an earlier entry has too. One list of links says as much. */
function listSharedExports(entry, project) {
  const shared = entry.getChildrenByKind(ReflectionKind.Reference);
  if (!shared.length) return;
  const links = shared.flatMap((reference, index) => [
    { kind: 'text', text: index ? ', ' : '' },
    { kind: 'inline-tag', tag: '@link', text: `\`${reference.name}\``, target: reference.getTargetReflectionDeep() },
  ]);
  entry.comment ??= new Comment();
  entry.comment.summary.push({ kind: 'text', text: '\n\n## Shared exports\n\n' }, ...links);
  for (const reference of shared) project.removeReflection(reference);
}

function trim(context) {
  const { project } = context;
  context.setActiveProgram(context.programs[0]);
  for (const type of project.getReflectionsByKind(ReflectionKind.ClassOrInterface)) trimClass(type, context);
  for (const entry of project.getReflectionsByKind(ReflectionKind.Module)) listSharedExports(entry, project);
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
