import type { Lifetime, SharedReads } from '@xamlet/binding';
import type { OuterScope, Presenter as NamedPresenter, TemplateInstance } from '@xamlet/names';
import { Rank } from '@xamlet/properties';

/** Nothing will tell of such a host's end, so its sources hold it weakly. */
export const UNOWNED: Lifetime = { isWeak: true, isPaused: false };

/**
 * A place where a template is stamped. As it is, this stamps the template of some content: each instance has data and
 * names of its own. A list, a view and a component each differ from that in their way.
 */
export class Presenter implements NamedPresenter {
  readonly isList: boolean = false;
  /** The precedence of what the template's attributes set. */
  readonly rank: number = Rank.parentTemplate;
  /** Whether an instance has a name scope of its own, rather than using the host's. */
  readonly scopesInstances: boolean = true;
  readonly givesData: boolean = true;
  readonly isSelfContained: boolean = false;
  outerScope: OuterScope | undefined;
  /** While it stamps several instances in one go, what those share. */
  sharedReads: SharedReads | undefined;

  constructor(
    readonly host: Element,
    public lifetime: Lifetime = UNOWNED,
  ) {}

  /** What `RelativeSource TemplatedParent` finds from the stamped nodes; without one, the search goes on. */
  get templatedParent(): Element | undefined {
    return this.host;
  }

  labelOf(_instance: TemplateInstance): string | undefined {
    return undefined;
  }

  /** Brings the indexes of its instances up to date. */
  countRows(): void {}
}

/** Stamps a template for each item of a collection. */
export class ListPresenter extends Presenter {
  override readonly isList = true;

  /** The item before this one, or null. It tracks the list. */
  previousData(_row: TemplateInstance): unknown {
    return null;
  }
}

/** A host with this member shows its rows and its Content in another element. */
export const PANEL = Symbol('panel');

export const panelOf = (host: Element): Element => (host as { [PANEL]?: Element })[PANEL] ?? host;
