import {
  ContentProperty,
  ContentStringFormatProperty,
  ContentTemplateProperty,
  ContentTemplateSelectorProperty,
  refreshContent,
  type DependencyPropertyDeclarations,
} from '@xamlet/features';
import { registerType } from '@xamlet/properties';
import type { DataTemplateSelector } from '@xamlet/templates';
import { LightElement } from '../base/light-element.js';

/**
 * Shows its `content`: a node as it is, and data through a template or as text. It needs no view.
 *
 * @element xaml-content-control
 */
export class XamlContentControl extends LightElement {
  /** The properties that this class adds, each with its type and metadata. */
  static override dependencyProperties: DependencyPropertyDeclarations = {
    content: ContentProperty,
    contentStringFormat: ContentStringFormatProperty,
    contentTemplate: ContentTemplateProperty,
    contentTemplateSelector: ContentTemplateSelectorProperty,
  };

  /** What to show. Data becomes the DataContext of the template. */
  declare content: unknown;
  /** The format of content that shows as text. */
  declare contentStringFormat: string | null;
  /** The template for the content, in place of a `<template>` child. */
  declare contentTemplate: HTMLTemplateElement | null;
  /** Picks the template for the content, if the control has none of its own. */
  declare contentTemplateSelector: DataTemplateSelector | null;

  /** @internal */
  protected templateArrived(): void {
    refreshContent(this);
  }
}

registerType('ContentControl', XamlContentControl);
