import { dataProperty, namedOwner } from '@xamlet/binding';
import { guarded, isElement, isShadowRoot, placeOn } from '@xamlet/dom';
import { addLogicalChild, setValue, type DependencyProperty } from '@xamlet/properties';
import { change, enqueue, Phase, type Task } from '@xamlet/reactive';
import { instanceOf, isTemplate, moveNode, releasing } from '@xamlet/templates';
import { outletListenerSlot } from './outlet-listener-slot.js';

export const slotOwner = namedOwner('XamlSlot');

/** Whether a `<slot>` has no children to show. */
export const IsSlotEmptyProperty: DependencyProperty<boolean> = dataProperty('IsEmpty', Boolean, slotOwner);

/** Bound text counts even while it is empty, so that a slot's own content does not come and go with it. */
const showsSomething = (node: Node): boolean =>
  isElement(node) || (node.nodeType === 3 && (/\S/.test(node.nodeValue!) || !!placeOn(node, 'text')));

/**
 * A copy of a stamped component, such as cloneNode makes, has the template's nodes for children. This leaves the real
 * ones.
 */
export function unwrapCopy(host: Element): void {
  const outlets = [...host.querySelectorAll(`xaml-slotted[of="${host.localName}"]`)].filter(
    (outlet) => !owners.has(outlet) && outlet.closest(host.localName) === host,
  );
  if (outlets.length) host.replaceChildren(...outlets.flatMap((outlet) => [...outlet.childNodes]));
}

/** For each host and each outlet, whose it is. */
const owners = new WeakMap<object, ComponentChildren>();
let observer: MutationObserver | undefined;
/** Another one, since a child may be a host too, and an observer has one set of options for each node. */
let namesObserver: MutationObserver | undefined;

function hear(records: MutationRecord[]): void {
  change(() => {
    for (const { target, type } of records)
      if (type === 'childList') childrenChanging(target);
      else if (target.parentNode) childrenChanging(target.parentNode);
  });
}

/** The children of a host or of an outlet are changing. */
export function childrenChanging(parent: object): void {
  const children = owners.get(parent);
  if (children) enqueue(children, Phase.afterBindings);
}

/**
 * Shows the children that were written in a component in its `<slot>`s, in light DOM.
 *
 * Each name has an outlet, which is drawn in the slot but is a logical child of the host. So what is in it has the
 * scope and the DataContext of where it was written. The default outlet stands for the host towards whoever made the
 * children: it has them all in their order, with a comment in place of each that is shown elsewhere.
 */
export class ComponentChildren implements Task {
  queued = false;
  readonly #outlets = new Map<string, HTMLElement>();
  readonly #slots = new Map<Element, string>();
  /** The comment that stands for each child of a named slot. */
  readonly #standIns = new Map<Element, Comment>();
  /** What the host's template has stamped. */
  roots: () => readonly Node[] = () => [];
  /** Whether the roots have been seen in the host, so that their absence means that someone has emptied it. */
  #wasStamped = false;
  /** What other code, such as a translator, has put in place of each text among the roots. */
  readonly #substitutes = new WeakMap<Node, Node>();

  constructor(readonly target: Element) {
    this.#own(target);
  }

  #own(parent: Element): void {
    owners.set(parent, this);
    (observer ??= new MutationObserver(hear)).observe(parent, { childList: true });
  }

  outlet(name = ''): HTMLElement {
    let outlet = this.#outlets.get(name);
    if (outlet) return outlet;
    outlet = this.target.ownerDocument.createElement('xaml-slotted');
    outlet.setAttribute('of', this.target.localName);
    outlet.style.display = 'contents';
    this.#outlets.set(name, outlet);
    this.#own(outlet);
    addLogicalChild(this.target, outlet);
    return outlet;
  }

  addSlot(slot: Element, name: string): void {
    this.#slots.set(slot, name);
    // In a shadow tree, a slot of that name would take the children of the tree's own host.
    if (isShadowRoot(this.target.getRootNode())) slot.setAttribute('name', `xaml:${name}`);
    instanceOf(slot)!.addBehavior(
      releasing(slot, () => {
        this.#slots.delete(slot);
        // Its children outlive it.
        if (this.#outlets.get(name)?.parentNode === slot) this.#outlets.get(name)!.remove();
        childrenChanging(this.target);
      }),
    );
    childrenChanging(this.target);
  }

  /** The node that has a child's place among the others, if it is one of the host's children that has been moved. */
  placeOf(child: Node | null): ChildNode | undefined {
    return (
      this.#standIns.get(child as Element) ??
      (guarded(child)?.parentNode === this.outlet() ? (child as ChildNode) : undefined)
    );
  }

  run(): void {
    const { target: host } = this;
    const roots = this.roots();
    // Whoever empties the host, as innerHTML does, means its children and not its template.
    if (this.#wasStamped && roots.length && roots.every((root) => !guarded(root).parentNode)) {
      for (const outlet of this.#outlets.values()) outlet.replaceChildren();
      host.prepend(...roots);
    }
    this.#wasStamped = roots.length > 0;
    this.#placeOutlets();
    this.collect();
    this.#sortByName();
    for (const [slot, name] of this.#slots) {
      const outlet = this.#outlets.get(name);
      setValue(slot, IsSlotEmptyProperty, outlet?.parentNode !== slot || ![...outlet.childNodes].some(showsSomething));
    }
  }

  /** The roots, or what stands for them. That is part of the component's look, and none of its children. */
  #shownRoots(): readonly Node[] {
    const { target: host } = this;
    const roots = this.roots();
    const isIn = (node: Node | undefined): boolean => !!node && guarded(node).parentNode === host;
    const shown = roots.map((root) => (!isIn(root) && this.#substitutes.get(root)) || root);
    let previous: Node | undefined;
    for (const [at, root] of roots.entries()) {
      if (root.nodeType === 3 && !root.parentNode && !isIn(shown[at])) {
        const next = previous ? guarded(previous).nextSibling : host.firstChild;
        if (next && !shown.includes(next)) {
          this.#substitutes.set(root, next);
          shown[at] = next;
        }
      }
      if (isIn(shown[at])) previous = shown[at];
    }
    return shown;
  }

  /** Moves the host's new children to the default outlet. Templates stay, since they are looked for in the host. */
  collect(): void {
    const roots = this.#shownRoots();
    const outlet = this.outlet();
    const { firstChild } = outlet;
    // What comes before the template's nodes has been prepended, unless those are new.
    let isBefore = !!firstChild && roots.length > 0;
    for (const child of [...this.target.childNodes]) {
      if (roots.includes(child)) isBefore = false;
      else if (!isTemplate(child)) moveNode(child, outlet, isBefore ? firstChild : null);
    }
  }

  /** Of several slots with one name, the first shows the children. */
  #placeOutlets(): void {
    const served = new Set<string>();
    for (const [slot, name] of this.#slots) {
      const outlet = this.outlet(name);
      if (!served.has(name) && outlet.parentNode !== slot) {
        moveNode(outlet, slot, null);
        outletListenerSlot.value?.(outlet);
      }
      served.add(name);
    }
  }

  #sortByName(): void {
    const main = this.outlet();
    for (const [child, standIn] of this.#standIns) {
      const isShown = owners.get(guarded(child).parentNode!) === this && guarded(child).parentNode !== main;
      if (isShown && standIn.parentNode === main && guarded(child).slot) continue;
      // It has no name any more, or its stand-in has been put away or removed in its place.
      if (isShown && standIn.parentNode) moveNode(child, standIn.parentNode, standIn);
      else if (isShown) guarded(child).remove();
      standIn.remove();
      this.#standIns.delete(child);
    }
    for (const child of [...main.children]) {
      namesObserver ??= new MutationObserver(hear);
      namesObserver.observe(child, { attributeFilter: ['slot'] });
      if (guarded(child).slot) this.#standIns.set(child, main.insertBefore(new Comment(), child));
    }
    const byStandIn = new Map([...this.#standIns].map(([child, standIn]) => [standIn as Node, child]));
    const following = new Map<string, Node>();
    for (const node of byStandIn.size ? [...main.childNodes].reverse() : []) {
      const child = byStandIn.get(node);
      if (!child) continue;
      const outlet = this.outlet(guarded(child).slot);
      const next = following.get(guarded(child).slot) ?? null;
      if (guarded(child).parentNode !== outlet || guarded(child).nextSibling !== next) moveNode(child, outlet, next);
      following.set(guarded(child).slot, child);
    }
  }
}

export const existingChildrenOf = (host: object): ComponentChildren | undefined => owners.get(host);

export const childrenOf = (host: Element): ComponentChildren => owners.get(host) ?? new ComponentChildren(host);
