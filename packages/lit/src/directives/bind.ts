import { Binding, type BindingBase, type DomSink } from '@xamlet/binding';
import {
  acceptAll,
  checkFor,
  checkRefresh,
  definePlace,
  dependencyPropertyNamed,
  domPropertyPlace,
  isTrusted,
  resolveProperty,
  tagOf,
  toFlag,
  toText,
} from '@xamlet/dom';
import { Rank, setEntry, type PropertyDefinition } from '@xamlet/properties';
import { isA } from '@xamlet/reactive';
import { noChange, nothing, type AttributePart, type ChildPart } from 'lit';
import { directive, PartType, type DirectiveResult, type Part } from 'lit/async-directive.js';
import { getCommittedValue, isTemplateResult, setCommittedValue } from 'lit/directive-helpers.js';
import { PropertyDirective } from './property-directive.js';

/** The bound text of one hole in an attribute that has text of its own, or several holes. */
interface Piece {
  text: string;
}

const piecesOf = new WeakMap<Part, Set<Piece>>();

/**
 * Checks all that the attribute could read as, since harmless pieces can add up to a `javascript:` URL. Lit does not
 * say which hole is whose, so unless all are bound, each is tried.
 */
function checkWhole({ element, name, strings }: AttributePart, texts: string[]): void {
  const check = (text: string): void => {
    checkFor(tagOf(element), name, true)(text);
    checkRefresh(element, name, text);
  };
  const holes = strings!.slice(1);
  const fill = (textAt: (hole: number) => string): void =>
    check(strings![0] + holes.map((after, hole) => textAt(hole) + after).join(''));
  const all = texts.join('');
  if (all && texts.length === holes.length) fill((hole) => texts[hole]);
  else if (all) holes.forEach((_, tried) => fill((hole) => (hole === tried ? all : '')));
}

/** What Lit shows nothing for. */
const emptyValueOf = (part: Part): unknown =>
  part.type === PartType.BOOLEAN_ATTRIBUTE ? false : (part as AttributePart).strings ? '' : nothing;

const isRenderable = (value: unknown): boolean => isA(value, Node) || isTemplateResult(value) || Array.isArray(value);

/** Whether a part stands in HTML that Lit's server renderer wrote, going by the comment before it. */
function isServerRendered(part: Part): boolean {
  const marker = part.type === PartType.CHILD ? part.startNode : part.element.previousSibling;
  return marker?.nodeType === Node.COMMENT_NODE && /^lit-(part|node)\b/.test(marker.nodeValue!);
}

class BindDirective extends PropertyDirective {
  #definition: PropertyDefinition | undefined;
  /** What Lit is to show, where it writes the value itself. */
  #shown: unknown = noChange;
  #isUpdating = false;
  #leave: (() => void) | undefined;

  render(_pathOrBinding: string | BindingBase): unknown {
    return this.#shown;
  }

  override update(part: Part, [given]: [string | BindingBase]): unknown {
    const node = part.type === PartType.CHILD ? part.startNode! : part.element;
    const mayHydrate = !this.#definition && isServerRendered(part);
    this.#isUpdating = true;
    try {
      const definition = (this.#definition ??= this.#resolve(part));
      this.apply(part, node, definition, typeof given === 'string' ? new Binding(given) : given);
    } finally {
      this.#isUpdating = false;
    }
    if (!mayHydrate || this.#shown === noChange || part.type === PartType.EVENT) return this.#shown;
    // Hydration takes the first value to be in the page already, but the server had none to write.
    queueMicrotask(() => this.isConnected && this.setValue(this.#shown));
    return emptyValueOf(part);
  }

  protected override withdrawn(): void {
    this.#leave?.();
  }

  /** Takes a whole attribute or property over from Lit, which may have written a plain value there. */
  #takeOver(part: AttributePart, definition: PropertyDefinition): PropertyDefinition {
    if (getCommittedValue(part as never) !== nothing) setEntry(part.element, definition, Rank.local, undefined);
    // If that value comes back, Lit must not think that it is still there.
    setCommittedValue(part);
    return definition;
  }

  /** A whole attribute, property or event is bound as in markup. In other places, Lit is handed each value. */
  #resolve(part: Part): PropertyDefinition {
    if (part.type === PartType.ELEMENT) return resolveProperty(part.element, 'DataContext');
    const whole = part as AttributePart;
    const { element, name, strings } = whole;
    if (part.type === PartType.EVENT) {
      this.#shown = nothing;
      return resolveProperty(element, `on.${name}`);
    }
    if (part.type === PartType.PROPERTY && !strings) {
      return this.#takeOver(whole, dependencyPropertyNamed(element, name) ?? domPropertyPlace(element, name));
    }
    if (part.type === PartType.ATTRIBUTE && !strings) return this.#takeOver(whole, resolveProperty(element, name));
    const isFlag = part.type === PartType.BOOLEAN_ATTRIBUTE;
    const empty = emptyValueOf(part);
    const parent = element ?? ((part as ChildPart).parentNode as Element);
    const piece: Piece = { text: '' };
    const pieces = strings && (piecesOf.get(part) ?? new Set<Piece>()).add(piece);
    if (pieces) piecesOf.set(part, pieces);
    this.#leave = () => pieces?.delete(piece);
    const textOf = (value: unknown): string => (isTrusted(value) ? '' : String(value ?? ''));
    const check = pieces
      ? (value: unknown): void =>
          checkWhole(
            whole,
            [...pieces].map((other) => (other === piece ? textOf(value) : other.text)),
          )
      : !element && parent.localName === 'script'
        ? checkFor('script', 'text', false)
        : acceptAll;
    const sink: DomSink = {
      check,
      convert: (value, target, culture) =>
        isFlag ? toFlag(value) : !element && isRenderable(value) ? value : toText(value, target, culture),
      write: (_target, value) => {
        // Even a piece that goes away can leave the others unsafe. Then it stays.
        if (pieces) {
          check(value);
          piece.text = textOf(value);
        }
        this.#shown = isTrusted(value) ? String(value) : (value ?? empty);
        if (!this.#isUpdating && this.isConnected) this.setValue(this.#shown);
      },
    };
    this.#shown = empty;
    // Only text for people is written in their culture.
    const isInvariant =
      !!strings && !/^(title|placeholder|alt|label|value|aria-?\w+|textContent|innerText)$/i.test(name);
    return definePlace(name ?? 'text', isFlag ? Boolean : String, sink, isInvariant);
  }
}

/**
 * Binds a place in a Lit template: text, an attribute or part of one, a property, a boolean attribute or an event. On
 * an element itself, it binds the DataContext.
 */
export const bind: (pathOrBinding: string | BindingBase) => DirectiveResult = /* @__PURE__ */ directive(BindDirective);
