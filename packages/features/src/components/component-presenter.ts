import { DataContextProperty } from '@xamlet/binding';
import { getValue } from '@xamlet/properties';
import { CodedError, Effect, reportOnce, untracked } from '@xamlet/reactive';
import {
  attachBehavior,
  HostLifetime,
  instanceOf,
  Presenter,
  TemplateInstance,
  type Behavior,
  type TemplatePlan,
} from '@xamlet/templates';

/** A component that is inside itself with the same data may be so without end. So many of them in one go are. */
const REPEAT_LIMIT = 2000;
const DEPTH_LIMIT = 500;
let repeats = 0;

function forgetRepeats(): void {
  repeats = 0;
}

/** The presenter of the component whose template a node was written in. */
export function componentAround(node: object): ComponentPresenter | undefined {
  let presenter = instanceOf(node)?.presenter;
  while (presenter && !(presenter instanceof ComponentPresenter)) presenter = instanceOf(presenter.host)?.presenter;
  return presenter;
}

/**
 * Stamps one template of a component. The instance is a name scope, but its DataContext is the host's. It keeps a copy
 * of that, so that its bindings are as quick as those of a row.
 */
export class ComponentPresenter extends Presenter implements Behavior {
  override readonly givesData = false;
  instance: TemplateInstance | undefined;
  readonly #outer: ComponentPresenter | undefined;
  /** Follows the DataContext, where no instance around the host tells of it. */
  #effect: Effect | undefined;

  /** `isSelfContained` is false for a template that comes from outside, and so may refer to what is there. */
  constructor(
    host: Element,
    readonly template: Element,
    override readonly isSelfContained: boolean,
  ) {
    super(host);
    this.#outer = componentAround(host);
    this.lifetime = attachBehavior(host, this);
    // It is in the page, and so will hear of leaving it.
    if (this.lifetime instanceof HostLifetime) this.lifetime.isWeak = false;
  }

  get target(): Element {
    return this.host;
  }

  stamp(plan: TemplatePlan): void {
    const { host } = this;
    const outer = instanceOf(host);
    const data = outer?.sharesData ? outer.data : getValue(host, DataContextProperty);
    if (this.#isEndless(data)) {
      const message = 'it is inside itself without end. Put the inner one in a list, or under an x:Load.';
      return reportOnce(this.template, new CodedError('cycle', message), 'Template', host);
    }
    this.instance = new TemplateInstance(plan, this, data, 0);
    this.moved();
    this.instance.bindInto(host, null);
  }

  #isEndless(data: unknown): boolean {
    let depth = 0;
    let isRepeat = false;
    for (let outer = this.#outer; outer; outer = outer.#outer) {
      depth++;
      isRepeat ||= outer.template === this.template && outer.instance?.data === data;
    }
    if (isRepeat && !repeats++) queueMicrotask(forgetRepeats);
    return depth > DEPTH_LIMIT || (isRepeat && repeats > REPEAT_LIMIT);
  }

  #setData(data: unknown): void {
    untracked(() => this.instance!.setData(data));
  }

  moved(): void {
    const { host, lifetime } = this;
    const outer = instanceOf(host);
    this.#effect?.stop();
    if (!this.instance?.presenter || lifetime.isPaused) return;
    if (outer?.sharesData) this.#setData(outer.data);
    else
      this.#effect = new Effect(() => this.#setData(getValue(host, DataContextProperty)), {
        weak: lifetime.isWeak,
        target: host,
      });
  }

  suspend(): void {
    this.#effect?.stop();
    this.instance?.suspend();
  }

  resume(): void {
    this.moved();
    this.instance?.resume();
  }

  release(): void {
    this.#effect?.stop();
    this.instance?.release();
  }
}
