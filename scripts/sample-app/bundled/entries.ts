// Only compiled: every entry's types must resolve with no optional peer installed.
export type * as Core from 'xamlet/core';
export type * as Forms from 'xamlet/features/forms.js';
export type * as Devtools from 'xamlet/devtools';
export type * as View from 'xamlet/elements/view.js';
export type * as Testing from 'xamlet/testing';
export type * as Virtual from 'xamlet/virtual';
export type * as DataGrid from 'xamlet/data-grid';
export type * as Menu from 'xamlet/menu';
export type * as ComboBox from 'xamlet/combo-box';
