import { DataContextProperty } from '@xamlet/binding';
import { adoptStyles, PlainElement, refreshMoved } from '@xamlet/dom';
import { findName, setLiteralName } from '@xamlet/names';
import { getValue, MOVED, setValue } from '@xamlet/properties';
import {
  change,
  hasFeature,
  MissingFeature,
  report,
  reportError,
  required,
  retryIfMissingFeature,
} from '@xamlet/reactive';
import { existingHostLifetime } from '../instances/lifetime.js';
import { instanceOf } from '../instances/template-instance.js';
import { resourcesSlot } from '../slots.js';
import { BLOCK_STYLE, TemplateFinder } from './template-finder.js';
import { stampView, viewNames } from './view-presenter.js';

/** A control's tag, and the name of its entry if it has one of its own. */
const CONTROL = /<xaml-(list-box|tab-control|tree-view|viewbox|(virtual|data-grid|menu|combo-box)(-list)?)\b/g;

/** Whether the page has script tags still to run, which may bring features. They all run before DOMContentLoaded. */
function areScriptsDue(): boolean {
  const [navigation] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[];
  // A test runner's DOM has no such entry, and may stay `interactive` for good.
  if (!navigation) return document.readyState === 'loading';
  return document.readyState !== 'complete' && !navigation.domContentLoadedEventStart;
}

const whenScriptsHaveRun = (): Promise<unknown> =>
  new Promise((resolve) => {
    if (!areScriptsDue()) resolve(undefined);
    else for (const type of ['DOMContentLoaded', 'load']) addEventListener(type, resolve, { once: true });
  });

/**
 * The `<xaml-view>` of `xamlet/core`. It stamps as XamlView does, but is no Lit element, so that the core needs no Lit.
 */
export class CoreView extends PlainElement {
  static readonly observedAttributes = ['x:name'];

  /** The view's named elements, by name. It is live. */
  readonly names = viewNames(this);
  readonly #finder = new TemplateFinder(this, (template) => this.#stamp(template));
  #update: Promise<void> | undefined;
  #isLoaded = false;

  get dataContext(): unknown {
    return getValue(this, DataContextProperty);
  }

  set dataContext(value: unknown) {
    setValue(this, DataContextProperty, value ?? null);
  }

  get resources(): unknown {
    return required(resourcesSlot, "A view's resources").dictionaryOf(this);
  }

  set resources(value: unknown) {
    required(resourcesSlot, "A view's resources").setDictionary(this, value as never);
  }

  get isLoaded(): boolean {
    return this.#isLoaded;
  }

  /** Resolves once the view has been in the page, and has stamped its template if it has one. */
  get updateComplete(): Promise<boolean> {
    const connected: Promise<unknown> =
      this.#update ?? new Promise<Event>((resolve) => this.addEventListener('loaded', resolve, { once: true }));
    return connected.then(() => this.#finder.settle()).then(() => true);
  }

  findName(name: string | null): object | null {
    return findName(this, name);
  }

  connectedCallback(): void {
    this.#finder.prepare();
    adoptStyles(this, BLOCK_STYLE);
    change(() => {
      refreshMoved(this);
      existingHostLifetime(this)?.resume();
    });
    // A view inside a template is complete, and its names are due when the change that made it returns.
    if (instanceOf(this)) this.#finder.look();
    this.#update = whenScriptsHaveRun().then(() => {
      for (const name of ['resources', 'dataContext']) this.#takeEarlyValue(name);
      this.#finder.look();
      this.#setLoaded(this.isConnected);
    });
  }

  disconnectedCallback(): void {
    // After a move it is in the page again already, and connectedCallback comes next.
    if (this.isConnected) return;
    existingHostLifetime(this)?.pause();
    this.#setLoaded(false);
    refreshMoved(this);
  }

  attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
    try {
      setLiteralName(this, text);
    } catch (error) {
      reportError(error, `${name}="${text}"`, this);
    }
  }

  /** What was set before the upgrade hides the accessor. */
  #takeEarlyValue(name: string): void {
    if (!Object.hasOwn(this, name)) return;
    const value: unknown = Reflect.get(this, name);
    try {
      Reflect.set(CoreView.prototype, name, value, this);
      Reflect.deleteProperty(this, name);
    } catch (error) {
      reportError(error, name, this);
      retryIfMissingFeature(error, this, () => this.#takeEarlyValue(name), name);
    }
  }

  #stamp(template: Element): void {
    stampView(this, template);
    if (!hasFeature('components') && document.querySelector('xaml-import,xaml-component'))
      reportError(new MissingFeature('components', 'This'), 'a component', this);
    for (const [, name, entry = `elements/${name}.js`] of template.innerHTML.matchAll(CONTROL)) {
      if (!customElements.get(`xaml-${name}`)) report('missing-feature', `<xaml-${name}> needs xamlet/${entry}.`, this);
    }
  }

  #setLoaded(isLoaded: boolean): void {
    if (isLoaded === this.#isLoaded) return;
    this.#isLoaded = isLoaded;
    this.dispatchEvent(new Event(isLoaded ? 'loaded' : 'unloaded'));
  }

  /** @internal Having this tells the tree that the element announces its own moves. */
  [MOVED](): void {}
}
