import { Binding, OPTION_NAMES } from '@xamlet/binding';
import { shippedKeys } from '@xamlet/features';
import { CodedError, messageOf, suggest } from '@xamlet/reactive';
import {
  extensionSlots,
  knownExtension,
  optionsOf,
  provideRelativeSource,
  type MarkupExtensionNode,
  type MarkupExtensionValue,
} from '@xamlet/templates';
import { resourcesAround } from '../markup/roles.js';
import type { Span } from '../markup/tags.js';
import {
  extensionsIn,
  isExtension,
  isKind,
  kindOfExtension,
  optionOf,
  textOption,
  type Written,
} from '../markup/values.js';
import { findNamed } from '../types/name-scopes.js';
import type { Site } from '../types/type-flow.js';
import type { CheckContext } from './check-context.js';
import { problemWithFormat } from './formats.js';

/** Stands for any extension among a binding's arguments. A function is right for the most options. */
const NESTED = (): void => undefined;

/** Has the run time read a binding's options, as far as they are written out. */
function checkOptions(node: MarkupExtensionNode): void {
  const kind = kindOfExtension(node);
  const standIn = (value: MarkupExtensionValue): unknown => (isExtension(value) ? NESTED : value);
  const isWritten = ([key, value]: [string, unknown]): boolean => value !== NESTED && key !== 'sourceType';
  // A type that code registers is not known here.
  const given = Object.entries(node.named).filter(([key]) => !/^SourceType$/i.test(key));
  const args = {
    positional: node.positional.map(standIn),
    named: Object.fromEntries(given.map(([key, value]) => [key, standIn(value)])),
  };
  if (kind === 'Binding') {
    const options = optionsOf(kind, args, OPTION_NAMES.Binding, 'path');
    const rules = (options.validationRules as unknown[] | undefined)?.every((rule) => rule === NESTED);
    new Binding(
      Object.fromEntries(
        Object.entries(options)
          .filter(isWritten)
          .filter(([key]) => !(key === 'validationRules' && rules)),
      ),
    );
    if (['source', 'elementName', 'relativeSource'].filter((key) => key in options).length > 1)
      throw new TypeError('A binding takes only one of Source, ElementName and RelativeSource.');
  } else if (kind === 'MultiBinding' || kind === 'PriorityBinding')
    optionsOf(kind, { ...args, positional: [] }, OPTION_NAMES[kind]);
  else if (kind === 'RelativeSource' && !extensionsIn(node)[1]) provideRelativeSource(args);
}

function checkName(context: CheckContext, { tag }: Site, span: Span, name: string | undefined): void {
  const { known } = name ? findNamed(tag, name) : {};
  if (known)
    context.report(
      tag,
      span,
      'source-not-found',
      `no element here has x:Name="${name}".${suggest(name!, known)}`,
      name,
    );
}

/** Code may set any resource, so only a key that nothing mentions, and that is near one which is there, is wrong. */
function checkKey(context: CheckContext, { tag }: Site, span: Span, key: string | undefined): void {
  if (!key || shippedKeys().includes(key) || context.project.mentions(key)) return;
  const hint = suggest(key, [
    ...resourcesAround(tag).flatMap((entry) => entry.get('x:key') ?? []),
    ...shippedKeys(),
    ...context.project.words,
  ]);
  if (hint) context.report(tag, span, 'missing-resource', `no resource has the key "${key}".${hint}`, key);
}

function checkFormat(context: CheckContext, site: Site, span: Span, node: MarkupExtensionNode): void {
  const format = textOption(node, 'StringFormat');
  const count = isKind(node, 'MultiBinding') && !optionOf(node, 'Converter') ? node.positional.length : 1;
  const problem =
    format && problemWithFormat(format, context.flow.typeOfValue(site, node), !!optionOf(node, 'SourceType'), count);
  if (problem) context.report(site.tag, span, 'format-error', problem, format);
}

/** Checks an extension, and those among its arguments. With `mayMiss`, a wrong path is to be expected. */
export function checkExtension(context: CheckContext, site: Site, { node, span }: Written, mayMiss = false): void {
  const { tag } = site;
  const kind = kindOfExtension(node);
  try {
    checkOptions(node);
  } catch (error) {
    return context.report(tag, span, error instanceof CodedError ? error.code : 'markup-error', messageOf(error));
  }
  const hint =
    knownExtension(kind) || context.project.mentions(kind.replace(/.*:/, ''))
      ? ''
      : suggest(kind, extensionSlots.names());
  if (hint) context.report(tag, span, 'markup-error', `no markup extension is named "${kind}".${hint}`);
  if (isKind(node, 'Binding', 'TemplateBinding') && !mayMiss)
    context.reportMiss(tag, span, context.flow.follow(site, node));
  if (kind === 'Binding') checkName(context, site, span, textOption(node, 'ElementName'));
  if (kind === 'x:Reference') checkName(context, site, span, textOption(node, 'Name', true));
  if (/^(Static|Dynamic)Resource$/.test(kind)) checkKey(context, site, span, textOption(node, 'ResourceKey', true));
  if (/Binding$/.test(kind)) checkFormat(context, site, span, node);
  // A PriorityBinding goes on to its next choice where one fails.
  const isTried = (inner: MarkupExtensionNode): boolean =>
    kind === 'PriorityBinding' && inner !== node.positional.at(-1);
  for (const inner of [...node.positional, ...Object.values(node.named)].filter(isExtension))
    checkExtension(context, site, { node: inner, span }, isTried(inner));
}
