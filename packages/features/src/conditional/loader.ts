import { acceptAll, copyFor, definePlace, guarded, toFlag } from '@xamlet/dom';
import { itemClaim, ownClaim, qualifyingName } from '@xamlet/names';
import { hasInheritedCallbacks, parentOf, pushToCallbacks, setInstance, storeOf } from '@xamlet/properties';
import { change, reportOnce, unsettled, untracked } from '@xamlet/reactive';
import {
  announceRows,
  compileTemplate,
  instanceOf,
  markNodes,
  nodesOf,
  Presenter,
  RowList,
  stylesSlot,
  TemplateInstance,
} from '@xamlet/templates';
import { contentListenerSlot, type Remade } from '../content/content-listener-slot.js';
import { attributeInstruction } from '../elements/tag-attributes.js';
import { noteConditional } from './conditional-names.js';
import { conditionalPlan } from './conditional-plan.js';

let released: TemplateInstance | undefined;

/** What unloaded nodes belong to, so that nothing starts on them again and none keeps the live instance. */
function releasedInstance(): TemplateInstance {
  if (released) return released;
  const template = document.createElement('template');
  released = new TemplateInstance(compileTemplate(template), new Presenter(template), undefined, 0);
  released.release();
  return released;
}

/**
 * Loads and unloads the nodes of one `x:Load`. They are part of the instance around them, just as they would be without
 * it, and stand between `start`, which has the binding and so hears before they do, and `end`.
 */
class Loader implements Remade {
  roots: readonly Node[] = [];
  isWanted = false;
  /** True at first, so that the binding is among the instance's behaviors before those of the content. */
  #isBusy = true;

  constructor(
    readonly start: Text,
    readonly end: Comment,
    readonly instance: TemplateInstance,
    readonly tag: Element,
  ) {
    this.#insert([start]);
    end.before(start);
    setInstance(start, instance);
  }

  begin(): void {
    this.#isBusy = false;
    this.update();
  }

  update(): void {
    if (this.#isBusy) return;
    this.#isBusy = true;
    try {
      // The content's own bindings may change the answer.
      for (let turns = 0; this.isWanted !== this.roots.length > 0 && instanceOf(this.end)!.presenter; turns++) {
        if (turns > 100) throw unsettled();
        untracked(() => this.#toggle());
      }
    } catch (error) {
      reportOnce(this.tag, error, 'x:Load', parentOf(this.end) ?? this.end);
    } finally {
      this.#isBusy = false;
    }
  }

  #toggle(): void {
    const { instance, end } = this;
    const { container } = instance;
    if (!instance.isNew) contentListenerSlot.value?.(this);
    if (end.parentElement) announceRows(end.parentElement);
    if (this.isWanted) this.#load();
    else this.#unload();
    // Triggers and names that are about a row's root must turn to the new one.
    if (instance.container !== container) instance.moved(instance.container, false);
  }

  /** At the top of a template, new nodes are roots of the instance. */
  #insert(nodes: readonly Node[]): void {
    const { instance, end } = this;
    if (instance.isRoot(end)) instance.roots = instance.roots.toSpliced(instance.roots.indexOf(end), 0, ...nodes);
  }

  #load(): void {
    const { instance, end } = this;
    const { prototypes, roots: rootPlans, marked } = conditionalPlan(this.tag);
    const { container } = instance;
    const fragment = end.ownerDocument.createDocumentFragment();
    const found: Node[] = [];
    const roots = prototypes.map((prototype) => fragment.appendChild(copyFor(instance.presenter!.host, prototype)));
    // They enter the page complete, as a row does, and meanwhile see what they will see there.
    storeOf(fragment).holder = new WeakRef(parentOf(end)!);
    roots.reduce((count, root, at) => markNodes(root, rootPlans[at], instance, found, count), 0);
    this.roots = roots;
    this.#insert(roots);
    this.#containerChanged(container);
    if (hasInheritedCallbacks()) roots.forEach(pushToCallbacks);
    found.forEach((node, at) => marked[at].instructions.forEach((instruction) => instance.apply(instruction, node)));
    stylesSlot.value?.instanceStamped(instance, roots);
    // A root that has no parent yet is inserted by its instance, with the others.
    end.before(fragment);
  }

  /** The nodes at its top, with those that an `x:Load` among them has added. */
  #loadedNodes(): Node[] {
    const { instance, start, end } = this;
    const nodes = new Set(this.roots);
    if (instance.isRoot(end))
      return instance.roots.slice(instance.roots.indexOf(start) + 1, instance.roots.indexOf(end));
    for (let node = start.nextSibling; node && node !== end; node = node.nextSibling)
      if (instanceOf(node) === instance) nodes.add(node);
    return [...nodes];
  }

  #unload(): void {
    const { instance } = this;
    const { container } = instance;
    const roots = this.#loadedNodes();
    const nodes = new Set(nodesOf(instance, roots));
    const ending = instance.behaviors.filter(({ target }) => nodes.has(target));
    this.roots = [];
    instance.behaviors = instance.behaviors.filter(({ target }) => !nodes.has(target));
    for (const behavior of ending) behavior.release();
    for (const node of nodes) {
      if (instanceOf(node)) setInstance(node, releasedInstance());
      for (const claim of [ownClaim(node), itemClaim(node)]) {
        claim?.leave();
        claim?.belongTo(undefined);
      }
    }
    instance.roots = instance.roots.filter((root) => !nodes.has(root));
    for (const root of roots) guarded(root as ChildNode).remove();
    this.#containerChanged(container);
  }

  /** A list names and styles the first element of each row. */
  #containerChanged(old: Node): void {
    const { instance } = this;
    const list = instance.presenter;
    if (instance.container === old || !(list instanceof RowList)) return;
    // This marks it as one that the row's test ids were made from.
    qualifyingName(instance.container);
    list.names.update(instance);
    list.prepare(instance);
  }
}

const loaders = new WeakMap<object, Loader>();

const loadPlace = definePlace('x:Load', Boolean, {
  check: acceptAll,
  convert: toFlag,
  takes: 'boolean',
  write(start, value): void {
    const loader = loaders.get(start)!;
    loader.isWanted = !!value;
    change(() => loader.update());
  },
});

/** Acts on the comment that stands for a tag with `x:Load`. */
export function startLoader(end: Node, instance: TemplateInstance, tag: Element): void {
  const loader = new Loader(new Text(), end as Comment, instance, tag);
  loaders.set(loader.start, loader);
  noteConditional(instance.plan, tag);
  attributeInstruction(tag, 'x:Load', loadPlace).apply(loader.start, instance);
  loader.begin();
}
