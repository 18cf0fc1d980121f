import { adoptStyles, guarded } from '@xamlet/dom';
import type { DependencyPropertyDeclarations, SelectionMode } from '@xamlet/features';
import { registerType } from '@xamlet/properties';
import { ListedContainers, type Containers } from '../selection/containers.js';
import { MultiSelector } from '../selection/multi-selector.js';
import { orientation, selectableType, selectionMode } from '../selection/selector-properties.js';
import { SELECTOR_STYLES } from '../selection/selector-styles.js';

/**
 * A list in which the user selects one item or several. Its items come from `itemsSource`, else they are its children.
 *
 * @element xaml-list-box
 */
export class XamlListBox extends MultiSelector {
  /** The properties that this class adds, each with its type and metadata. */
  static override dependencyProperties: DependencyPropertyDeclarations = { selectionMode, orientation };

  /** In `Multiple` a click toggles an item. In `Extended` that takes Ctrl, and Shift selects a range. */
  declare selectionMode: SelectionMode;
  /** How the items are laid out, and so which arrow keys move through them. */
  declare orientation: 'Vertical' | 'Horizontal';

  #written: HTMLElement[] = [];

  constructor() {
    super('option');
  }

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    this.role ??= 'listbox';
    adoptStyles(this, SELECTOR_STYLES);
    super.connectedCallback();
  }

  /** @internal */
  protected get activeMode(): SelectionMode {
    return this.selectionMode;
  }

  /** @internal */
  protected override findContainers(): Containers {
    return this.itemsSource ? super.findContainers() : new ListedContainers(this.#written);
  }

  /** @internal */
  protected override itemsChanged(): void {
    this.#written = this.writtenItems();
    for (const child of this.#written) if (!guarded(child).matches('.xaml-item')) this.dress(child);
  }
}

registerType('ListBox', XamlListBox);
selectableType('ListBoxItem', 'option');
