import { memberNames } from '@xamlet/features';
import { lowerFirst } from '@xamlet/properties';
import { suggest } from '@xamlet/reactive';
import { pascalCase, typeNamed } from '@xamlet/templates';
import { isHtmlPath, isScriptPath, shownPath } from '../files/read-files.js';
import { UsageError } from '../files/usage-error.js';
import { controlOf } from '../markup/controls.js';
import { isRead } from '../markup/roles.js';
import type { Tag } from '../markup/tags.js';
import { fileAt, type Project } from '../project/project.js';
import { Compiler } from './compiler.js';
import { FLAG, NUMBER, recordType, simpleType, UNKNOWN, viewType, type DataType, type Member } from './data-type.js';

/** The script and the name that an `x:DataType` gives. Throws if there is no such script. */
function referenceOf(tag: Tag): { file: string; name: string; depth: number } | undefined {
  const attribute = tag.attribute('x:datatype');
  if (!attribute || attribute.value.trim() === 'any') return undefined;
  const fail = (problem: string): never => {
    throw new UsageError(`${tag.source.describe(attribute.start)} x:DataType="${attribute.value}": ${problem}`);
  };
  const [, address, name, brackets] =
    /^([^#]*)#([\p{L}_$][\p{L}\p{N}_$]*)((?:\[\])*)$/u.exec(attribute.value.trim().normalize()) ?? [];
  if (!name) fail('write a file, # and a type, as in ./models.ts#Desk.');
  const file = address ? fileAt(address.replaceAll('\\', '/'), tag.source.path) : tag.source.path;
  if (!file) fail(`there is no file ${address}.`);
  if (isHtmlPath(file!)) fail('the type must be in a file of JavaScript or TypeScript.');
  return { file: file!, name, depth: brackets.length / 2 };
}

/** The script that has a component's class, if it has one. */
function scriptOf(tag: Tag): string | undefined {
  if (tag.literalAt !== undefined) return isScriptPath(tag.source.path) ? tag.source.path : undefined;
  return tag.name === 'xaml-component' ? fileAt(tag.get('codebehind') ?? '', tag.source.path) : undefined;
}

const SIMPLE_TYPES = new Map<unknown, DataType>([
  [String, simpleType('string', 'text')],
  [Number, NUMBER],
  [Boolean, FLAG],
  [Date, simpleType('Date', 'date')],
]);

/** The types that a project's markup names: of its DataContexts, its components and its elements. */
export class DeclaredTypes {
  readonly #project: Project;
  readonly #compiler: Compiler | undefined;
  readonly #types = new Map<Tag, DataType>();

  /** Throws for a type or a file that is missing. */
  constructor(project: Project) {
    const tags = project.files.flatMap(({ markups }) => markups.flatMap((markup) => markup.tags));
    const references = tags.flatMap((tag) => (tag.has('x:datatype') ? { tag, reference: referenceOf(tag) } : []));
    const files = [
      ...references.flatMap(({ reference }) => reference?.file ?? []),
      ...tags.flatMap((tag) => scriptOf(tag) ?? []),
    ];
    this.#project = project;
    this.#compiler =
      tags.some(isRead) || references.length ? Compiler.for([...new Set(files)], tags[0].source.path) : undefined;
    for (const { tag, reference } of references)
      this.#types.set(tag, reference ? this.#resolve(tag, reference) : UNKNOWN);
  }

  #resolve(tag: Tag, { file, name, depth }: NonNullable<ReturnType<typeof referenceOf>>): DataType {
    const place = tag.source.describe(tag.attribute('x:datatype')!.start);
    if (!this.#compiler)
      throw new UsageError(`${place} x:DataType needs TypeScript 5 or 6. Run: npm install --save-dev typescript@6`);
    let type = this.#compiler.typeNamed(file, name);
    if (!type)
      throw new UsageError(
        `${place} ${shownPath(file)} has no type "${name}".${suggest(name, this.#compiler.namesIn(file))}`,
      );
    if (this.#compiler.isUntyped(file, name))
      throw new UsageError(
        `${place} TypeScript infers no type for "${name}", as happens when its value refers to itself. Give it one, or write x:DataType="any".`,
      );
    for (let level = 0; level < depth; level++)
      type = { ...viewType(type), name: `${type.name}[]`, member: arrayMember };
    return type;
  }

  /** The project's own scripts that the types come from. */
  get scripts(): string[] {
    return this.#compiler?.scripts ?? [];
  }

  /** What a tag's `x:DataType` names. */
  on(tag: Tag): DataType | undefined {
    return this.#types.get(tag);
  }

  /** The class of a component, given its declaration or its literal. It is undefined if there is none. */
  classOf(component: Tag): DataType | undefined {
    const script = scriptOf(component);
    if (component.literalAt !== undefined)
      return (script && this.#compiler?.classAt(script, component.literalAt)) || UNKNOWN;
    return component.has('codebehind')
      ? (script && this.#compiler?.typeNamed(script, 'default')) || UNKNOWN
      : undefined;
  }

  /** The members of a component: its class's, and those that its markup declares. */
  componentType(component: Tag): DataType {
    const properties = component.subtree.filter((tag) => tag.name === 'xaml-property' && tag.get('name'));
    const typeOfProperty = (tag: Tag): DataType =>
      this.on(tag) ?? SIMPLE_TYPES.get(typeNamed(pascalCase(tag.get('type') || 'Object'))) ?? UNKNOWN;
    const members = properties.flatMap((tag) =>
      [pascalCase, lowerFirst].map((spell) => [spell(tag.get('name')!), (): DataType => typeOfProperty(tag)] as const),
    );
    const base = this.classOf(component) ?? this.domType('span');
    return base === UNKNOWN && !members.length
      ? UNKNOWN
      : recordType(
          component.has('tag') ? `<${component.get('tag')}>` : (base?.name ?? ''),
          Object.fromEntries(members),
          base ?? UNKNOWN,
        );
  }

  /** The DOM's own type for a tag, if TypeScript is there to tell. */
  domType(tag: string): DataType | undefined {
    return this.#compiler?.elementType(tag);
  }

  /** The members of an element, without those that Xamlet gives every one. */
  elementType({ name, isForeign }: Tag): DataType {
    const component = this.#project.componentOf(name);
    const control = controlOf(name);
    if (component) return this.componentType(component);
    if (!control) return (!isForeign && !name.includes('-') && this.domType(name)) || UNKNOWN;
    const names = [...memberNames(Object.create(control.type.prototype) as object), 'names'].flatMap((own) => [
      own,
      pascalCase(own),
    ]);
    return recordType(
      `<${name}>`,
      Object.fromEntries(names.map((own) => [own, (): DataType => UNKNOWN])),
      this.domType('span') ?? UNKNOWN,
    );
  }
}

const arrayMember = (name: string): Member | undefined =>
  /^(length|Length|Count)$/.test(name)
    ? { type: NUMBER, isReadOnly: true }
    : name in Array.prototype
      ? { type: UNKNOWN }
      : undefined;
