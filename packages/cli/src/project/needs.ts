import { asComposite } from '@xamlet/binding';
import { featureOfBuiltIn, featureOfPlace, isControlProperty } from '@xamlet/dom';
import { featureOfResource } from '@xamlet/features';
import type { Feature } from '@xamlet/reactive';
import { featureOfTag, type MarkupExtensionNode } from '@xamlet/templates';
import { controlOf } from '../markup/controls.js';
import { isDeclaring, isRead, isResourceList, isTextRead } from '../markup/roles.js';
import { asWritten, type Attribute, type Span, type Tag } from '../markup/tags.js';
import {
  extensionsIn,
  extensionsInText,
  isExtension,
  isKind,
  kindOfExtension,
  literalOf,
  textOption,
  valueOf,
} from '../markup/values.js';
import type { Project } from './project.js';
import { propertyOfComponent, writesBack } from './two-way.js';

/** An entry that some markup can't do without. */
export interface Need {
  readonly entry: string;
  readonly what: string;
  readonly span: Span;
}

const OF_TAGS: [Feature, RegExp][] = [
  ['components', /^xaml-(component|import)$/],
  ['styles', /^xaml-(style|(multi-)?(data-)?trigger)$/],
  ['resources', /^xaml-resources$/],
];

const OF_EXTENSIONS: [Feature, RegExp][] = [
  ['multi-bindings', /^(Multi|Priority)Binding$/],
  ['resources', /^(StaticResource|DynamicResource|x:Static)$/],
];

const featureFor = (table: [Feature, RegExp][], name: string): Feature | undefined =>
  table.find(([, names]) => names.test(name))?.[0];

function featuresOfExtension(node: MarkupExtensionNode): (Feature | false | undefined)[] {
  const format = textOption(node, 'StringFormat');
  const path = isKind(node, 'Binding') ? (textOption(node, 'Path', true) ?? '') : '';
  return [
    featureFor(OF_EXTENSIONS, kindOfExtension(node)),
    !!format && /\{\s*\d+[^}]*:/.test(asComposite(format)) && 'formats',
    /^(!|\$(parent|root)\b)/.test(path) && 'paths',
    /^\/|\bCurrentItem\b/.test(path) && 'collection-views',
  ];
}

function featuresOfAttribute(project: Project, tag: Tag, { name }: Attribute): (Feature | false | undefined)[] {
  const value = valueOf(tag, name);
  const isOurs = isExtension(value) || !/^(command|style|content)$/.test(name);
  return [
    ...extensionsIn(value).flatMap(featuresOfExtension),
    isOurs && name !== 'style' && !isDeclaring(tag) && featureOfBuiltIn(name.replace(/^x:/, '')),
    (name.includes('.') || !tag.name.includes('-') || !!project.componentOf(tag.name)) &&
      !propertyOfComponent(project, tag, name) &&
      featureOfPlace(tag.asElement, name),
    isControlProperty(tag.asElement, name) && 'selection',
    name === 'commandtarget' && 'routed-commands',
    isKind(value, 'Binding', 'MultiBinding') && writesBack(project, tag, name, value) && 'forms',
    isKind(value, 'x:Reference') && /^(for|list|aria-.*)$/.test(name) && 'attributes',
    /^on\.(un)?loaded$/.test(name) && 'element-state',
  ];
}

/** What a tag needs, as far as markup alone tells. */
export function needsOf(project: Project, tag: Tag): Need[] {
  const need = (what: string, span: Span, features: (Feature | false | undefined)[]): Need[] =>
    features.flatMap((feature) => (feature ? { entry: `features/${feature}.js`, what, span } : []));
  const entry = controlOf(tag.name)?.entry;
  const isInStyle = !!tag.parent?.closest(({ name }) => name === 'xaml-style');
  const own = need(`${tag}`, tag.span, [
    featureFor(OF_TAGS, tag.name),
    featureOfResource(tag.name),
    isRead(tag) && !isInStyle && featureOfTag(tag.asElement),
    isResourceList(tag) && literalOf(tag, 'source') !== undefined && 'imports',
    tag.isTemplate && tag.has('itemssource') && 'hierarchies',
    tag.isTemplate && tag.get('slot') === 'group' && 'collection-views',
  ]);
  const attributes = isRead(tag) ? tag.attributes : [];
  const inText = isTextRead(tag) ? tag.texts.flatMap((text) => extensionsInText(tag, text)) : [];
  return [
    ...(entry ? [{ entry, what: `${tag}`, span: tag.span }] : []),
    ...own,
    ...attributes.flatMap((attribute) =>
      need(asWritten(tag, attribute), attribute, featuresOfAttribute(project, tag, attribute)),
    ),
    ...inText.flatMap((written) =>
      'node' in written
        ? need(`{${written.node.name} …}`, written.span, extensionsIn(written.node).flatMap(featuresOfExtension))
        : [],
    ),
  ];
}
