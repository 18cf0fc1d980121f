import type { SelectionModel } from '@xamlet/data';
import { bindingsOn, guarded, toFlag } from '@xamlet/dom';
import { itemAt } from '@xamlet/templates';
import { Containers, type isHidden } from '../selection/containers.js';
import { ItemMember } from '../selection/item-member.js';
import type { VirtualGenerator } from './virtual-generator.js';

/** What the rows that are drawn are bound to, which tells the same of the items that have none. */
interface BoundMembers {
  /** The parts of a row's text: what is written, and what is bound. */
  readonly text: (string | ItemMember)[];
  readonly disabled: ItemMember[];
  readonly visibility: ItemMember | undefined;
}

function textPartsOf(node: Node): (string | ItemMember)[] {
  if (node.nodeType !== Node.TEXT_NODE) return [...guarded(node).childNodes].flatMap(textPartsOf);
  const [expression] = bindingsOn(node);
  return [expression ? (ItemMember.boundBy(expression) ?? '') : guarded(node).nodeValue!];
}

function boundMembersOf(container: HTMLElement | undefined): BoundMembers {
  const own = container ? bindingsOn(container) : [];
  const named = (pattern: RegExp): ItemMember[] =>
    own
      .filter(({ targetProperty }) => pattern.test(targetProperty.name))
      .flatMap((expression) => ItemMember.boundBy(expression) ?? []);
  return {
    text: container ? textPartsOf(container) : [],
    disabled: named(/^((aria-)?disabled|hidden)$/),
    visibility: named(/^Visibility$/)[0],
  };
}

/** The items of a virtual list, of which few have containers. */
export class VirtualContainers extends Containers {
  readonly #draw: (index: number) => void;
  #members: BoundMembers | undefined;

  constructor(
    readonly list: VirtualGenerator,
    draw: (index: number) => void,
  ) {
    super();
    this.#draw = draw;
  }

  get #bound(): BoundMembers {
    const container = this.list.rows[0]?.container as HTMLElement | undefined;
    return container ? (this.#members ??= boundMembersOf(container)) : boundMembersOf(undefined);
  }

  get count(): number {
    return this.list.items.length;
  }

  items(): readonly unknown[] {
    return this.list.items;
  }

  at(index: number): HTMLElement | undefined {
    return this.list.rowAt(index)?.container as HTMLElement | undefined;
  }

  indexOf(container: Element): number {
    const row = itemAt(container);
    return row?.presenter === this.list ? row.index : -1;
  }

  override draw(index: number): HTMLElement | undefined {
    if (index >= 0 && !this.at(index)) this.#draw(index);
    return this.at(index);
  }

  override selectedIn(model: SelectionModel): HTMLElement[] {
    return this.list.rows
      .filter(({ index }) => model.isSelected(index))
      .map(({ container }) => container as HTMLElement);
  }

  override textAt(index: number): string {
    const item = this.list.items[index];
    const textOf = (part: string | ItemMember): unknown => (typeof part === 'string' ? part : part.read(item));
    return guarded(this.at(index))?.textContent ?? this.#bound.text.map(textOf).join('');
  }

  override isUsable(index: number, isOutOfSight?: typeof isHidden): boolean {
    if (this.at(index)) return super.isUsable(index, isOutOfSight);
    const { items } = this.list;
    const { disabled, visibility } = this.#bound;
    if (!(index in items) || disabled.some((member) => toFlag(member.read(items[index])))) return false;
    const shown = visibility ? visibility.read(items[index]) : true;
    return !!shown && !/^(hidden|collapsed)$/i.test(String(shown));
  }
}
