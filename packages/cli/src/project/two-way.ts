import { isControlProperty } from '@xamlet/dom';
import { definitionOf, findProperty, looseName } from '@xamlet/properties';
import type { MarkupExtensionNode } from '@xamlet/templates';
import { controlOf } from '../markup/controls.js';
import type { Tag } from '../markup/tags.js';
import { isKind, optionOf, textOption } from '../markup/values.js';
import type { Project } from './project.js';

/** The `<xaml-property>` that an attribute on a component sets. */
export const propertyOfComponent = (project: Project, tag: Tag, name: string): Tag | undefined =>
  project
    .componentOf(tag.name)
    ?.subtree.find((other) => other.name === 'xaml-property' && looseName(other.get('name') ?? '') === looseName(name));

/** The types of input whose `value` the user does not change. */
const FIXED_VALUE = /^(button|submit|reset|image|checkbox|radio|hidden|file|\{.*)$/is;

function isEdited(project: Project, tag: Tag, name: string): boolean {
  const { name: element } = tag;
  const control = controlOf(element);
  const own = control && findProperty(control.type, name);
  if (own) return !!definitionOf(own).metadataFor(control.type.prototype as object).bindsTwoWayByDefault;
  const flag = propertyOfComponent(project, tag, name)?.get('bindstwowaybydefault');
  if (flag !== undefined) return !/^false$/i.test(flag);
  // A field that is locked only shows its value.
  if (element.includes('-') || ['readonly', 'disabled', 'isreadonly'].some((other) => tag.has(other))) return false;
  if (/^(value|text)$/.test(name))
    return /^(textarea|select)$/.test(element) || (element === 'input' && !FIXED_VALUE.test(tag.get('type') ?? ''));
  if (/^(is)?checked$/.test(name)) return element === 'input';
  if (name === 'open') return /^(details|dialog)$/.test(element) || tag.has('popover');
  return (
    name === 'hasfocus' ||
    (isControlProperty(tag.asElement, name) && /^selected(item|value|index)$/.test(looseName(name)))
  );
}

/** Whether a binding in an attribute writes to its source: by its Mode, or else since the user edits its target. */
export function writesBack(project: Project, tag: Tag, name: string, binding: MarkupExtensionNode): boolean {
  const mode = textOption(binding, 'Mode') ?? 'Default';
  if (!/^default$/i.test(mode)) return /^(TwoWay|OneWayToSource)$/i.test(mode);
  const hasPath = isKind(binding, 'Binding') && !/^\.?$/.test(textOption(binding, 'Path', true) ?? '');
  return hasPath && (!!optionOf(binding, 'ChangeEvent') || isEdited(project, tag, name));
}
