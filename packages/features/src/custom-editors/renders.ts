interface Rendering {
  performUpdate?(): unknown;
  readonly isUpdatePending?: boolean;
}

/** When a Lit element is rendering, and whether that is because a binding has given it a value. */
class Renders {
  isRendering = false;
  #isAnswering = false;
  readonly #element: Rendering;

  constructor(element: Rendering) {
    const { performUpdate } = element;
    this.#element = element;
    if (!performUpdate) return;
    // A controller would miss `willUpdate` and `updated`, where elements tidy their values.
    element.performUpdate = (): unknown => {
      this.isRendering = true;
      try {
        return performUpdate.call(element);
      } finally {
        this.isRendering = false;
        this.#isAnswering &&= !!element.isUpdatePending;
      }
    };
  }

  /** Whether it is working through a value that it was given. */
  get isTidying(): boolean {
    return this.isRendering && this.#isAnswering;
  }

  given(): void {
    this.#isAnswering = !!this.#element.isUpdatePending;
  }
}

const renders = new WeakMap<object, Renders>();

/** Only for an element that has been upgraded. */
export function rendersOf(element: Element): Renders {
  if (!renders.has(element)) renders.set(element, new Renders(element as Rendering));
  return renders.get(element)!;
}
