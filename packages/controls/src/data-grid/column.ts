import type { BindingBase } from '@xamlet/binding';
import { VisibilityProperty, type Visibility } from '@xamlet/dom';
import type { DependencyPropertyDeclarations, Style } from '@xamlet/features';
import { findProperty, registerType, setCurrentValue } from '@xamlet/properties';
import { RootlessElement } from '../base/rootless-element.js';
import { parseWidth } from './column-width.js';

/** What a column's cells are. `Auto` is a check box for booleans, and else text. A template overrules it. */
export type ColumnKind = 'Auto' | 'Text' | 'CheckBox';

const KINDS: readonly ColumnKind[] = ['Auto', 'Text', 'CheckBox'];

/**
 * A column of a data grid. Its `<template>` is each cell's content; those with the slots `edit`, `header` and `footer` are
 * its editor, its header and its footer.
 *
 * @element xaml-column
 */
export class XamlColumn extends RootlessElement {
  /** The properties that this class adds, each with its type and metadata. */
  static override dependencyProperties: DependencyPropertyDeclarations = {
    name: { type: String },
    header: { type: String },
    footer: { type: String },
    binding: { type: Object },
    kind: { defaultValue: 'Auto', validate: (kind) => KINDS.includes(kind as ColumnKind) },
    isReadOnly: { defaultValue: false },
    cellStyle: { type: Object },
    sortMemberPath: { type: String },
    width: { type: Object, defaultValue: '*', bindsTwoWayByDefault: true, validate: (width) => !!parseWidth(width) },
    minWidth: { defaultValue: 0 },
    displayIndex: { defaultValue: -1, bindsTwoWayByDefault: true },
    isFrozen: { defaultValue: false },
    visibility: VisibilityProperty,
    canUserSort: { defaultValue: true },
    canUserResize: { defaultValue: true },
    canUserReorder: { defaultValue: true },
  };

  /** What its cells are called in test ids. By default it is the last step of its path. */
  declare name: string | null;
  /** The text above it. By default it is the name. */
  declare header: string | null;
  /** The text below it. */
  declare footer: string | null;
  /** What each cell shows and edits: a binding, its markup, or a path. */
  declare binding: BindingBase | string | null;
  /** Whether its cells are text or check boxes. */
  declare kind: ColumnKind;
  /** Keeps the user from editing its cells. */
  declare isReadOnly: boolean;
  /** The Style of each cell. */
  declare cellStyle: Style | null;
  /** The path that it sorts by, in place of its binding's. */
  declare sortMemberPath: string | null;
  /** Pixels, a CSS length, or a share of the room that is left, such as `2*`. */
  declare width: number | string;
  /** The least that it may be, in pixels. */
  declare minWidth: number;
  /** Its place among the columns, or -1 for where it is written. */
  declare displayIndex: number;
  /** Keeps it at the start while the others scroll. */
  declare isFrozen: boolean;
  /** Any but `Visible` hides it. */
  declare visibility: Visibility;
  /** Whether its header sorts. */
  declare canUserSort: boolean;
  /** Whether the user can change its width. */
  declare canUserResize: boolean;
  /** Whether the user can move it. */
  declare canUserReorder: boolean;
}

/** Sets what the user has changed, and leaves any binding in place. */
export function adjustColumn(column: XamlColumn, name: 'width' | 'displayIndex', value: number): void {
  setCurrentValue(column, findProperty(XamlColumn, name)!, value);
}

registerType('DataGridColumn', XamlColumn);
