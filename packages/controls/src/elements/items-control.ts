import {
  AlternationCountProperty,
  ItemContainerStyleProperty,
  ItemStringFormatProperty,
  type DependencyPropertyDeclarations,
  type Style,
} from '@xamlet/features';
import { registerType } from '@xamlet/properties';
import {
  DisplayMemberPathProperty,
  generatorOf,
  ItemKeyProperty,
  ItemNameProperty,
  ItemsSourceProperty,
  ItemTemplateProperty,
  ItemTemplateSelectorProperty,
  refreshItems,
  type DataTemplateSelector,
} from '@xamlet/templates';
import { LightElement } from '../base/light-element.js';

/**
 * Stamps its `<template>` for each item of `itemsSource`. It needs no view.
 *
 * @element xaml-items-control
 */
export class XamlItemsControl extends LightElement {
  /** The properties that this class adds, each with its type and metadata. */
  static override dependencyProperties: DependencyPropertyDeclarations = {
    itemsSource: ItemsSourceProperty,
    itemKey: ItemKeyProperty,
    itemName: ItemNameProperty,
    itemTemplate: ItemTemplateProperty,
    itemTemplateSelector: ItemTemplateSelectorProperty,
    itemContainerStyle: ItemContainerStyleProperty,
    alternationCount: AlternationCountProperty,
    displayMemberPath: DisplayMemberPathProperty,
    itemStringFormat: ItemStringFormatProperty,
  };

  /** The collection to show. */
  declare itemsSource: Iterable<unknown> | null;
  /** The path to each item's key. */
  declare itemKey: string | null;
  /** The format of each item's name, in which `{0}` is its key, else its index. */
  declare itemName: string | null;
  /** The template for each item, in place of a `<template>` child. */
  declare itemTemplate: HTMLTemplateElement | null;
  /** The path to the text that shows an item which has no template. */
  declare displayMemberPath: string | null;
  /** The format of an item that shows as text. */
  declare itemStringFormat: string | null;
  /** Picks each item's template, if the list has none of its own. */
  declare itemTemplateSelector: DataTemplateSelector | null;
  /** The Style of each item's root element. */
  declare itemContainerStyle: Style | null;
  /** How many values AlternationIndex cycles through. */
  declare alternationCount: number;

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    super.connectedCallback();
    generatorOf(this)?.moved();
  }

  /** @internal */
  protected templateArrived(): void {
    refreshItems(this);
  }
}

registerType('ItemsControl', XamlItemsControl);
