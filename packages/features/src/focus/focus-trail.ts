import { toRaw } from '@xamlet/data';
import { guarded, isElement, shadowOf, tagOf } from '@xamlet/dom';
import { testIdOn } from '@xamlet/names';
import { generatorOf, itemAround, type RowList, type TemplateInstance } from '@xamlet/templates';
import type { Remade } from '../content/content-listener-slot.js';
import { focusedBelow } from '../user-input/focused.js';

const constant =
  <T>(value: T): (() => T) =>
  () =>
    value;

/** Remembers a value without keeping it alive. Closures share their scope, so none here may mention the value. */
function weakly<T>(value: T): () => T | undefined {
  if (Object(value) !== value) return constant(value);
  const ref = new WeakRef(value as object);
  return () => ref.deref() as T;
}

/** Tells whether a row stands for what this one did: in its list, in another, or in a list that was made anew. */
function successorTest(row: TemplateInstance): (candidate: TemplateInstance) => boolean {
  const { plan } = row;
  const own = row.presenter as RowList;
  const around = itemAround(own.host);
  const followsOuterRow = around && successorTest(around);
  const [list, item, key] = [own, toRaw(row.data), own.names.identityOfRow(row)].map(weakly);
  return (candidate) => {
    const other = candidate.presenter as RowList;
    const hasKey = other.names.identityOfRow(candidate) === key();
    if (other === list() || candidate.plan !== plan) return hasKey && other === list();
    if (Object(candidate.data) === candidate.data && toRaw(candidate.data) === item()) return true;
    const outer = hasKey && itemAround(other.host);
    return !!outer && !!followsOuterRow?.(outer);
  };
}

const childrenOf = (parent: Element): Element[] => [...guarded(parent).children, ...(shadowOf(parent)?.children ?? [])];

const elementsIn = (roots: readonly Node[]): Element[] =>
  roots.filter(isElement).flatMap((root) => [root, ...elementsIn(childrenOf(root))]);

export const rootsOf = (place: Element | Remade): readonly Node[] => (isElement(place) ? [place] : place.roots);

/** Where the focus was, in a form that finds the same place again when its element has been remade. */
export class FocusTrail {
  readonly element: () => HTMLElement | undefined;
  readonly #host: () => Element | Remade | undefined;
  readonly #isSuccessor: ((row: TemplateInstance) => boolean) | undefined;
  /** The row that has been found to stand for its own. */
  #successor: (() => TemplateInstance | undefined) | undefined;
  readonly #tag: string;
  readonly #testId: string | null;
  /** Which of the elements with its tag it was, in its row or else in its host. */
  readonly #ordinal: number;
  readonly #caret: [number | null, number | null];

  /** `host` is what is being replaced, or holds it. Without one, it is the row that may be remade. */
  constructor(element: HTMLInputElement, host?: Element | Remade) {
    const row = host ? undefined : itemAround(element);
    this.element = weakly(element);
    this.#host = weakly(host);
    this.#isSuccessor = row && successorTest(row);
    this.#tag = tagOf(element);
    this.#testId = testIdOn(element);
    this.#ordinal = this.#alike(elementsIn(row?.roots ?? rootsOf(host ?? element))).indexOf(element);
    this.#caret = [element.selectionStart, element.selectionEnd];
  }

  #alike(elements: Element[]): Element[] {
    return elements.filter((element) => tagOf(element) === this.#tag);
  }

  /** The elements of what has been made in its place, given the lists that have changed. */
  successorsIn(hosts: Iterable<Element>): Element[] {
    const isSuccessor = this.#isSuccessor;
    let row = this.#successor?.();
    for (const host of isSuccessor ? hosts : []) if (!row?.presenter) row = generatorOf(host)?.rows.find(isSuccessor!);
    this.#successor = weakly(row);
    const host = this.#host();
    return elementsIn(row?.roots ?? (host ? rootsOf(host) : []));
  }

  /** Focuses the one of these that has its name or its place; in a row that has neither, the first that takes it. */
  focusAmong(elements: Element[]): void {
    const named = elements.find((element) => this.#testId && testIdOn(element) === this.#testId);
    const twin = (named ?? this.#alike(elements)[this.#ordinal]) as HTMLInputElement | undefined;
    const candidates = twin ? [twin] : this.#isSuccessor ? (elements as HTMLElement[]) : [];
    const focused = candidates.find((element) => {
      guarded(element).focus({ preventScroll: true });
      return focusedBelow(element);
    });
    if (focused && typeof twin?.selectionStart === 'number' && typeof this.#caret[0] === 'number')
      twin.setSelectionRange(...this.#caret);
  }
}
