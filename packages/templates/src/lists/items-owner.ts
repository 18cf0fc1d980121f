import type { TemplatePlan } from '../instances/template-instance.js';
import type { RowList } from './row-list.js';

/** A control's say in how its items are generated, at every level of a hierarchy. */
export interface ItemsOwner<List extends RowList> {
  /** The element that holds the rows, if the control itself does not. */
  readonly panel?: Element;
  /** Whether the children that a hierarchical template gives are shown. */
  readonly isTree?: boolean;
  /** Makes the control's own kind of generator. */
  create?(): List;
  /** Turns a template's plan into that of a container. */
  planFor(plan: TemplatePlan, template: Element): TemplatePlan;
  /** The items to show while there is no ItemsSource. */
  ownItems?(): readonly unknown[] | undefined;
  /** Those of a list's items that get rows. */
  shown?(list: List, items: readonly unknown[]): readonly unknown[];
  updating?(list: List): void;
  updated?(list: List): void;
}
