import type { DependencyProperty, PropertyDefinition } from '@xamlet/properties';
import { Slot, SlotTable, type Tracker } from '@xamlet/reactive';
import type { Instruction, TemplateInstance, TemplatePlan } from './instances/template-instance.js';

/** Resource dictionaries. */
export interface Resources {
  /** An object's own dictionary. */
  dictionaryOf(target: object): unknown;
  setDictionary(target: object, entries: never): void;
  /** The nearest resource with this key, or null. */
  tryFind(target: object, key: unknown): unknown;
  /** Reads `<xaml-resources>` tags into an element's own dictionary, and tells what is below it if it is not new. */
  declare(host: object, lists: Element[], isNew: boolean): void;
  /** Reads those at the top of a template: into its host's dictionary, or one that all the instance's roots see. */
  declareForInstance(instance: TemplateInstance, lists: Element[]): void;
  /** Whether any dictionary has had a template for a type. */
  hasImplicitTemplates(): boolean;
  /** The template for an item's class or its nearest base class. The tracker hears when the answer changes. */
  implicitTemplate(host: Element, item: object): Element | undefined;
  /** The same for the items of a list, which looks each type up once. */
  templatesByType(host: Element, tracker: Tracker): (item: unknown) => Element | undefined;
}

export const resourcesSlot = /* @__PURE__ */ new Slot<Resources>('resources');

/** What a list sets on the root of each row. */
export interface RowSettings {
  rowAdded(row: TemplateInstance): void;
  rowRenumbered(row: TemplateInstance): void;
}

/** Gives the value of one of a list's properties. */
export type ListSetting = <T>(property: DependencyProperty<T>) => T;

/** Styles and triggers. */
export interface Styles {
  /** Gives implicit styles to what an instance has stamped: all of it, or what is at and below `roots`. */
  instanceStamped(instance: TemplateInstance, roots?: readonly Node[]): void;
  /** Applies the trigger tags that stand directly in a template to one instance of it. */
  applyTriggers(instance: TemplateInstance, tags: Element[]): void;
  /** Takes up a list's container style and alternation. Returns nothing for a list that has never had either. */
  configureRows(
    old: RowSettings | undefined,
    rows: readonly TemplateInstance[],
    setting: ListSetting,
  ): RowSettings | undefined;
}

export const stylesSlot = /* @__PURE__ */ new Slot<Styles>('styles');

/** Turns the plan of a hierarchical template into one that has an element for the item's children. */
export const hierarchySlot = /* @__PURE__ */ new Slot<(plan: TemplatePlan, template: Element) => TemplatePlan>(
  'hierarchies',
);

/** Checks for what is most likely a slip, which say what to write. */
export interface MarkupHints {
  /** Hints at the slips in a template's copy, and mends those whose meaning is plain. */
  reviewTemplate(template: Element, content: DocumentFragment): void;
  /** A sentence on what to write in place of an extension that is unknown. */
  extensionHint(name: string): string;
  checkOption(name: string): void;
  /** Throws for an option that is given a value which changes. */
  checkIsFixed(extension: string, option: string, value: unknown): void;
  checkAttribute(element: Node, name: string, definition: PropertyDefinition): void;
  /** For a named component, what reports an attribute that its class makes an alias of `x:Name`. */
  aliasCheck(element: Element): Instruction | undefined;
}

export const markupHintsSlot = /* @__PURE__ */ new Slot<MarkupHints>('hints');

/** Hear, inside a change, that the list of this element is about to change its rows. */
export const rowListenerSlots = /* @__PURE__ */ new SlotTable<(host: Element) => void>();

/** The classes of which rows have objects. Each can be constructed with no arguments, and to no effect. */
export const rowClassSlots = /* @__PURE__ */ new SlotTable<readonly (new (...args: never[]) => object)[]>();

/** A node is about to be moved. Returns what puts the focus and the caret back, if they are in it. */
export const keepFocusSlot = /* @__PURE__ */ new Slot<(node: Node) => (() => void) | undefined>('focus');

/** Tells whether items differ from those of these rows only by what is being typed, so that every row stays. */
export const editedRowsSlot = /* @__PURE__ */ new Slot<
  (rows: readonly TemplateInstance[], items: readonly unknown[]) => boolean
>('forms');

/** For each feature that has a tag or a directive of its own, what acts on the empty node that stands in its place. */
export const tagSlots = /* @__PURE__ */ new SlotTable<
  (anchor: Node, instance: TemplateInstance, tag: Element) => void
>();

/** Files that markup names. */
export interface Imports {
  /** Starts to load the resource files that an element and its templates name, and tells whether any is still due. */
  awaitsFiles(host: Element): boolean;
  /** While any file is loading, a promise that resolves once none is. */
  whenLoaded(): Promise<void> | undefined;
}

export const importsSlot = /* @__PURE__ */ new Slot<Imports>('imports');

/** A list, as the repair of its rows sees it. */
export interface PlacedRows {
  readonly host: Element;
  readonly panel: Element;
  readonly rows: readonly TemplateInstance[];
}

/** Repairs what foreign code does to stamped content. */
export interface Recovery {
  /** Makes of what a framework or a server has rendered what the parser would have made of its markup. */
  prepare(host: Element): void;
  /** An element's children are complete. If it is a copy, some were made for its original, and must go. */
  dropCopies(host: Element): void;
  /** A view is about to stamp its template. Returns the node that the content goes before. */
  keepView(view: Element): Node | null;
  /** A host is about to get children in `panel`. `remake` puts them back after foreign code has taken them all. */
  keep(host: Element, panel: Element, remake: () => void): void;
  /** Runs a list's update, on rows that are where it has left them. A whole one compares all its items. */
  updateRows(list: PlacedRows, isWhole: boolean, update: () => void): void;
}

export const recoverySlot = /* @__PURE__ */ new Slot<Recovery>('recovery');
