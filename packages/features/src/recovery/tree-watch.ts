import { guarded } from '@xamlet/dom';
import { testIdAttribute } from '@xamlet/names';
import { change, untracked } from '@xamlet/reactive';

/** What has happened to the children of one node since the last look. */
export class ChildChange {
  readonly added = new Set<Node>();
  readonly removed = new Set<Node>();
  readonly #records: MutationRecord[] = [];

  constructor(readonly parent: Element) {}

  note(record: MutationRecord): void {
    this.#records.push(record);
    for (const node of record.addedNodes) this.added.add(node);
    for (const node of record.removedNodes) this.removed.add(node);
  }

  /** The children as they were before. */
  formerChildren(): Node[] {
    let children: Node[] = [...guarded(this.parent).childNodes];
    for (const { addedNodes, removedNodes, previousSibling } of this.#records.toReversed()) {
      const added = new Set(addedNodes);
      children = children.filter((child) => !added.has(child));
      const at = children.indexOf(previousSibling!) + 1;
      children = [...children.slice(0, at), ...removedNodes, ...children.slice(at)];
    }
    return children;
  }
}

const watched = (): MutationObserverInit => ({
  childList: true,
  subtree: true,
  attributeFilter: ['role', testIdAttribute()],
});

/** `stripped` has the elements that have lost their role or their test id. */
type Repair = (changes: ChildChange[], stripped: ReadonlySet<Element>) => void;

/** Hears of the children that come and go, and attributes that go, in one document or shadow root. It can't tell who did it. */
export class TreeWatch {
  readonly #observer = new MutationObserver((records) => this.#hear(records));
  readonly #root: Node;
  readonly #repair: Repair;
  #isPaused = false;

  constructor(root: Node, repair: Repair) {
    this.#root = root;
    this.#repair = repair;
    this.#observer.observe(root, watched());
  }

  /** Takes up what has happened in this task. */
  catchUp(): void {
    if (!this.#isPaused) this.#hear(this.#observer.takeRecords());
  }

  /** Runs Xamlet's own work unheard, which also spares it the cost of a record for each node. */
  unheard(action: () => void): void {
    if (this.#isPaused) return action();
    this.catchUp();
    this.#isPaused = true;
    this.#observer.disconnect();
    try {
      action();
    } finally {
      this.#isPaused = false;
      this.#observer.observe(this.#root, watched());
    }
  }

  #hear(records: MutationRecord[]): void {
    if (!records.length) return;
    const changes = new Map<Node, ChildChange>();
    const stripped = new Set<Element>();
    for (const record of records) {
      const { target } = record;
      if (record.type === 'attributes') {
        if (!guarded(target as Element).hasAttribute(record.attributeName!)) stripped.add(target as Element);
        continue;
      }
      if (!changes.has(target)) changes.set(target, new ChildChange(target as Element));
      changes.get(target)!.note(record);
    }
    if (changes.size || stripped.size)
      change(() => this.unheard(() => untracked(() => this.#repair([...changes.values()], stripped))));
  }
}
