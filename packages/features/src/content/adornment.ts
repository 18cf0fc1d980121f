import { refreshTree } from '@xamlet/properties';
import { change, untracked } from '@xamlet/reactive';
import {
  attachBehavior,
  detachBehavior,
  Presenter,
  TemplateInstance,
  type Behavior,
  type TemplatePlan,
} from '@xamlet/templates';

/** Stamps an adornment. With a `label`, that is a name scope, and the label stands before its names. */
export class AdornmentPresenter extends Presenter {
  override readonly givesData = false;
  override readonly scopesInstances: boolean;
  readonly #label: (() => string) | undefined;

  constructor(host: Element, label?: () => string) {
    super(host);
    this.scopesInstances = !!label;
    this.#label = label;
  }

  override get templatedParent(): undefined {
    return undefined;
  }

  override labelOf(): string | undefined {
    return this.#label?.();
  }
}

/** A template that is stamped for an element, with that element's DataContext: a header, an editor or a tooltip. */
export class Adornment implements Behavior {
  readonly instance: TemplateInstance;
  /** Called when it ends, as it also does with the template that made its element. */
  onRelease: (() => void) | undefined;

  constructor(
    readonly target: Element,
    plan: TemplatePlan,
    parent: Node,
    label?: () => string,
  ) {
    const presenter = new AdornmentPresenter(target, label);
    presenter.lifetime = attachBehavior(target, this);
    this.instance = new TemplateInstance(plan, presenter, undefined, 0);
    this.instance.sharesData = false;
    change(() => untracked(() => this.instance.bindInto(parent, null)));
  }

  get root(): HTMLElement {
    return this.instance.container as HTMLElement;
  }

  suspend(): void {
    this.instance.suspend();
  }

  resume(): void {
    this.instance.resume();
  }

  moved(): void {
    // Its nodes hear of it themselves.
  }

  release(): void {
    if (!this.instance.presenter) return;
    this.instance.release();
    this.onRelease?.();
  }

  /** Ends it, and takes its nodes and their names away. */
  remove(): void {
    detachBehavior(this.target, this);
    change(() => {
      this.release();
      this.instance.remove();
      for (const root of this.instance.roots) refreshTree(root);
    });
  }
}
