import { guarded } from '@xamlet/dom';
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

const WATCHED = { childList: true, subtree: true };

/** Hears of the children that come and go in one document or shadow root. It can't tell who has moved them. */
export class TreeWatch {
  readonly #observer = new MutationObserver((records) => this.#hear(records));
  readonly #root: Node;
  readonly #repair: (changes: ChildChange[]) => void;
  #isPaused = false;

  constructor(root: Node, repair: (changes: ChildChange[]) => void) {
    this.#root = root;
    this.#repair = repair;
    this.#observer.observe(root, WATCHED);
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
      this.#observer.observe(this.#root, WATCHED);
    }
  }

  #hear(records: MutationRecord[]): void {
    if (!records.length) return;
    const changes = new Map<Node, ChildChange>();
    for (const record of records) {
      const { target } = record;
      if (!changes.has(target)) changes.set(target, new ChildChange(target as Element));
      changes.get(target)!.note(record);
    }
    change(() => this.unheard(() => untracked(() => this.#repair([...changes.values()]))));
  }
}
