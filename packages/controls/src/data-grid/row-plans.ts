import { Binding } from '@xamlet/binding';
import { StyleProperty, type Style } from '@xamlet/features';
import { cellFor, definitionOf, setEntry } from '@xamlet/properties';
import { compileTemplate, type Instruction, type TemplatePlan } from '@xamlet/templates';
import { readingOnly, variantOf } from '../base/binding-variants.js';
import { bindingInstruction, elementPlan, nameInstruction, textPlan, withImplicitStyles } from '../base/built-plans.js';
import { columnVariant, isWritableIn } from './column-bindings.js';
import { sizeCell } from './column-layout.js';
import type { ShownColumn } from './shown-column.js';

const styleInstruction = (style: Style): Instruction => ({
  apply: (node, { rank }) => setEntry(node, definitionOf(StyleProperty), rank, cellFor(style)),
});

/** A binding to one of a column's own properties. */
const fromColumn = ({ element, title }: ShownColumn, path: 'header' | 'footer', orTitle?: boolean): Binding =>
  new Binding({ source: element, path, converter: (text: string | null) => text || (orTitle ? title : '') });

function cellPlan(
  column: ShownColumn,
  index: number,
  attributes: Record<string, string>,
  content: readonly TemplatePlan[],
  instructions: Instruction[] = [],
): TemplatePlan {
  const { name, type, isCheckBox, isFrozen, className, cellTemplate } = column;
  const isNumber = (type === Number || type === BigInt) && !cellTemplate && !(column.binding as Binding).converter;
  const classes = [
    'xaml-cell',
    isFrozen && 'xaml-frozen',
    isCheckBox ? 'xaml-flag' : isNumber && 'xaml-number',
    className,
  ];
  const all = { role: 'gridcell', class: classes.filter(Boolean).join(' '), ...attributes };
  const plan = elementPlan('div', all, [nameInstruction(name), ...instructions], content);
  sizeCell(plan.prototypes[0] as HTMLElement, index, isFrozen);
  return plan;
}

function checkBoxPlan(column: ShownColumn): TemplatePlan {
  const binding = column.binding!;
  const isEditable = column.isEditable && !column.editTemplate;
  const disableIfFixed: Instruction = {
    apply(node, { data }): void {
      (node as HTMLInputElement).disabled = !isEditable || !isWritableIn(data, binding);
    },
  };
  return elementPlan('input', { type: 'checkbox', tabindex: '-1' }, [
    nameInstruction(`${column.name}_Box`),
    disableIfFixed,
    bindingInstruction('aria-label', fromColumn(column, 'header', true)),
    bindingInstruction(
      'checked',
      isEditable ? binding : columnVariant(binding, variantOf(binding, { mode: 'OneWay' })),
    ),
  ]);
}

function contentOf(column: ShownColumn): TemplatePlan[] {
  const { binding, cellTemplate, isCheckBox } = column;
  if (cellTemplate) return [compileTemplate(cellTemplate)];
  if (!binding) return [];
  return [isCheckBox ? checkBoxPlan(column) : textPlan(columnVariant(binding, readingOnly(binding)))];
}

/** One template instance makes a whole row, so that the names in all its cells are the row's. */
export function rowPlan(columns: readonly ShownColumn[]): TemplatePlan {
  const cells = columns.map((column, index) => {
    const attributes = { tabindex: '-1', ...(!column.isEditable && { 'aria-readonly': 'true' }) };
    return cellPlan(
      column,
      index,
      attributes,
      contentOf(column),
      column.cellStyle ? [styleInstruction(column.cellStyle)] : [],
    );
  });
  const plan = elementPlan('div', { role: 'row', class: 'xaml-item xaml-row', 'aria-selected': 'false' }, [], cells);
  return withImplicitStyles(plan);
}

export function headerPlan(columns: readonly ShownColumn[]): TemplatePlan {
  const cells = columns.map((column, index) => {
    const { headerTemplate, element } = column;
    // A header that is to show nothing still needs a name for a screen reader.
    const isBlank = new Binding({ source: element, path: 'header', converter: (text: string | null) => text === '' });
    const label = headerTemplate
      ? elementPlan('span', { class: 'xaml-label' }, [], [compileTemplate(headerTemplate)])
      : elementPlan(
          'span',
          { class: 'xaml-label' },
          [bindingInstruction('class.xaml-unseen', isBlank)],
          [textPlan(fromColumn(column, 'header', true))],
        );
    const marks = ['xaml-sort', 'xaml-grip'].map((name) => elementPlan('span', { class: name, 'aria-hidden': 'true' }));
    return cellPlan(column, index, { role: 'columnheader', tabindex: '-1' }, [label, ...marks]);
  });
  return elementPlan('div', { role: 'row', class: 'xaml-row', 'aria-rowindex': '1' }, [], cells);
}

export function footerPlan(columns: readonly ShownColumn[]): TemplatePlan {
  const cells = columns.map((column, index) => {
    const content = column.footerTemplate
      ? compileTemplate(column.footerTemplate)
      : textPlan(fromColumn(column, 'footer'));
    return cellPlan(column, index, {}, [content]);
  });
  return elementPlan('div', { role: 'row', class: 'xaml-row' }, [], cells);
}

/** A row of one cell across all columns, for a group's header or for what stands in for no rows. */
export function spanningPlan(content: TemplatePlan, className: string): TemplatePlan {
  const label = elementPlan('div', { class: 'xaml-label' }, [], [content]);
  return elementPlan(
    'div',
    { role: 'row', class: className },
    [],
    [elementPlan('div', { role: 'gridcell' }, [], [label])],
  );
}

/** A column's own editor, else a field for its binding that writes when it is left. */
export function editorPlan(column: ShownColumn, value: unknown): TemplatePlan {
  const wrap = (content: TemplatePlan): TemplatePlan =>
    elementPlan('div', { class: 'xaml-cell-editor' }, [], [content]);
  if (column.editTemplate) return wrap(compileTemplate(column.editTemplate));
  const given = column.binding as Binding;
  // Null does not tell what to read text as, but the other rows do.
  const takesType = (value ?? null) === null && column.type !== Object && !given.converter && !given.sourceType;
  const binding = variantOf(given, {
    mode: 'TwoWay',
    updateSourceTrigger: given.updateSourceTrigger ?? 'LostFocus',
    validatesOnExceptions: given.validatesOnExceptions ?? true,
    ...(takesType && { sourceType: column.type }),
  });
  // An input would drop the line breaks.
  const tag = typeof value === 'string' && /[\r\n]/.test(value) ? 'textarea' : 'input';
  return wrap(
    elementPlan(tag, { autocomplete: 'off', 'aria-label': column.element.header || column.title }, [
      nameInstruction(`${column.name}_Editor`),
      bindingInstruction('value', columnVariant(given, binding)),
    ]),
  );
}
