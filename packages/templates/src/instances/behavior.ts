/** Something that lives and dies with a template instance or a host, as its bindings do. */
export interface Behavior {
  /** The node that it is for. */
  readonly target: object;
  /** The view has left the page: let go of sources. */
  suspend(): void;
  /** The view is back: listen again, and catch up. */
  resume(): void;
  /** The instance has new ancestors. */
  moved(): void;
  release(): void;
}

/** A behavior that only has something to end. */
export const releasing = (target: object, release: () => void): Behavior => ({
  target,
  suspend() {},
  resume() {},
  moved() {},
  release,
});
