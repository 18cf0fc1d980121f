import { DataContextProperty, type Expression } from '@xamlet/binding';
import { CollectionView, ObservableCollection } from '@xamlet/data';
import { bindingsOn, isElement, isShadowRoot } from '@xamlet/dom';
import { isInstance, itemClaim, ownClaim, scopeAround, testIdOn, type Claim } from '@xamlet/names';
import {
  existingStore,
  getValue,
  getValueSource,
  parentOf,
  propertiesOf,
  propertyOf,
  storeOf,
  type DependencyProperty,
} from '@xamlet/properties';
import { describe, isA, messageOf, UnsetValue } from '@xamlet/reactive';
import { labelOf, locatorOf } from './page-tree.js';

export interface PropertyFacts {
  readonly name: string;
  readonly value: string;
  readonly source: string;
}

export interface BindingFacts {
  readonly text: string;
  readonly status: string;
  readonly source: string;
  readonly value: string;
  /** What it waits for, or what is wrong. */
  readonly note: string;
  readonly isFaulty: boolean;
  /** Whether it is a child of a MultiBinding or PriorityBinding. */
  readonly isChild: boolean;
}

/** All that the inspector shows of an element, as text. */
export interface ElementFacts {
  readonly names: [term: string, text: string][];
  readonly locator: string;
  readonly properties: PropertyFacts[];
  readonly bindings: BindingFacts[];
}

/** A value in a line. It calls no getter of the user's, so looking changes nothing. */
function preview(value: unknown, isNested = false): string {
  if (value === UnsetValue) return 'unset';
  if (typeof value !== 'object' || !value) return describe(value);
  if (isElement(value)) return labelOf(value);
  if (isA(value, Date)) return value.toJSON() ?? 'Invalid Date';
  if (Array.isArray(value)) return `Array(${value.length})`;
  // The library's own class names may be minified.
  if (value instanceof ObservableCollection || value instanceof CollectionView) return `Collection(${value.length})`;
  const kind = describe(value);
  if (isNested) return kind === 'Object' ? '{…}' : kind;
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(([, field]) => field.enumerable);
  const shown = fields.slice(0, 4).map(([key, field]) => `${key}: ${field.get ? '…' : preview(field.value, true)}`);
  if (!shown.length) return kind;
  return `${kind === 'Object' ? '' : `${kind} `}{ ${shown.join(', ')}${fields.length > 4 ? ', …' : ''} }`;
}

/** A broken property or source must not take the inspector with it. */
function attempt(read: () => unknown): string {
  try {
    return preview(read());
  } catch (error) {
    return `threw: ${messageOf(error)}`;
  }
}

function scopeText(element: Element, claim: Claim | undefined): string {
  // A generated name belongs to the scope that holds its list.
  const owner = scopeAround(claim?.instance?.presenter?.host ?? element);
  if (!owner) return 'none';
  if (isInstance(owner)) {
    const host = owner.presenter ? labelOf(owner.presenter.host) : 'a removed template';
    return owner.presenter?.isList ? `item ${owner.index} of ${host}` : `the content of ${host}`;
  }
  return isShadowRoot(owner)
    ? `the shadow root of ${labelOf(owner.host)}`
    : owner === document
      ? 'the document'
      : preview(owner);
}

function namesOf(element: Element): ElementFacts['names'] {
  const claims = [ownClaim(element), itemClaim(element)].filter((claim) => claim?.name) as Claim[];
  const kinds = { literal: 'literal', generated: 'generated', item: 'from ItemName' };
  return [
    ['Test id', testIdOn(element) ?? 'none'],
    ['Name', claims.map(({ assigned, kind }) => `${assigned} (${kinds[kind]})`).join(', ') || 'none'],
    ['Scope', [...new Set((claims[0] ? claims : [undefined]).map((claim) => scopeText(element, claim)))].join(', ')],
  ];
}

/** The properties that are set on the element, that its class declares, or that it inherits a value for. */
function propertiesOn(element: Element): Set<DependencyProperty> {
  const found = new Set<DependencyProperty>([
    DataContextProperty,
    ...storeOf(element).definitions.map(propertyOf),
    ...propertiesOf(element.constructor),
  ]);
  for (let node = parentOf(element); node; node = parentOf(node)) {
    for (const definition of existingStore(node)?.definitions ?? []) {
      const property = propertyOf(definition);
      if (definition.inherits && getValueSource(element, property).baseValueSource === 'Inherited') found.add(property);
    }
  }
  return found;
}

function propertyFacts(element: Element, property: DependencyProperty): PropertyFacts {
  const { baseValueSource, isExpression, isAnimated, isCurrent, isCoerced } = getValueSource(element, property);
  const more = [isExpression && 'expression', isCurrent && 'current', isAnimated && 'animated', isCoerced && 'coerced'];
  return {
    name: String(property),
    value: attempt(() => getValue(element, property)),
    source: [baseValueSource, ...more.filter(Boolean)].join(', '),
  };
}

function sourceText(expression: Expression): string {
  const { usesDataContext, children, options } = expression.plan;
  const { elementName, relativeSource } = options;
  if (children) return 'its children';
  const kind = usesDataContext ? 'DataContext' : elementName ? 'ElementName' : (relativeSource?.mode ?? 'Source');
  return `${kind}: ${attempt(() => expression.dataItem)}`;
}

function bindingFacts(expression: Expression, isChild = false): BindingFacts[] {
  const { extras, plan, status, validationErrors } = expression;
  const errors = validationErrors.map(({ errorContent }) => `invalid: ${preview(errorContent)}`).join(', ');
  // The row shows the element and the binding, with which the message opens.
  const fault = extras?.failure?.message.split(`${expression}: `).at(-1) ?? errors;
  const waits = expression.isWaiting ? `waits for ${extras?.waitsFor ?? 'its source'}` : '';
  return [
    {
      text: isChild ? String(plan) : String(expression),
      status: `${status}, ${plan.mode}`,
      source: sourceText(expression),
      value: attempt(() => expression.value),
      note: fault || waits || (status === 'PathError' ? 'its path leads nowhere' : ''),
      isFaulty: !!fault,
      isChild,
    },
    ...expression.bindingExpressions.flatMap((child) => bindingFacts(child, true)),
  ];
}

export function elementFacts(element: Element): ElementFacts {
  const bindings = bindingsOn(element).flatMap((expression) => bindingFacts(expression));
  const properties = [...propertiesOn(element)].map((property) => propertyFacts(element, property));
  properties.sort(
    (a, b) => Number(a.source === 'Default') - Number(b.source === 'Default') || a.name.localeCompare(b.name),
  );
  return { names: namesOf(element), locator: locatorOf(element), properties, bindings };
}
