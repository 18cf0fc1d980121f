import { catchUp } from '@xamlet/dom';
import { nameProbe, type Claim, type NameProbe } from '@xamlet/names';
import { change, describe } from '@xamlet/reactive';
import type { TemplateInstance } from '@xamlet/templates';
import { native, type Native } from './native.js';

/** A test id that several elements have. */
export interface DuplicateTestId<E = Element> {
  /** The test id that several elements have. */
  readonly testId: string;
  /** The elements that have it. */
  readonly elements: E[];
  /** If unnamed twins are the cause: the components, views or lists to name. */
  readonly hosts?: E[];
  /** The same as a sentence. */
  readonly advice?: string;
}

/** A name that several things in one scope want, so that all but the first got a number. */
export interface NameClash<E = Element> {
  /** The name that they want. */
  readonly name: string;
  /** Those that want it. An object that is no element is listed too. */
  readonly elements: E[];
}

/** What stands between a page and test ids that can be trusted. All three are empty if nothing does. */
export interface NameAudit<E = Element> {
  /** The test ids that several elements have. */
  readonly duplicates: DuplicateTestId<E>[];
  /** The names that several things in one scope want. */
  readonly clashes: NameClash<E>[];
  /** Interactive elements that have no test id. */
  readonly unnamed: E[];
}

/**
 * Audits within one document, which has no probe if it has no Xamlet. `onFrame` is given each frame's document that can
 * be read. Playwright sends this function to the page as text, so it may use nothing but its parameters and the platform.
 */
export function audit(
  root: ParentNode,
  attribute: string,
  probe: NameProbe | undefined,
  native: Native,
  onFrame?: (inner: Document) => void,
): NameAudit {
  // happy-dom knows no `:any-link`, which alone finds an SVG link by `xlink:href`.
  const interactive = `a[href],area[href],:any-link,button,input:not([type=hidden]),select,textarea,summary,audio[controls],video[controls],\
[contenteditable]:read-write,[tabindex]:not([tabindex^="-"])`;
  const roles =
    /^(button|link|checkbox|radio|switch|tab|menuitem\w*|option|slider|spinbutton|(text|search|combo)box|treeitem)\b/;
  const add = <K, V>(groups: Map<K, V[]>, key: K, value: V): unknown =>
    groups.get(key)?.push(value) ?? groups.set(key, [value]);

  const byId = new Map<string, Element[]>();
  const unnamed: Element[] = [];
  const visit = (node: Element): void => {
    const own = native(node as HTMLIFrameElement);
    const id = own.getAttribute?.(attribute);
    if (id) add(byId, id, node);
    else if (own.matches?.(interactive) || roles.test(own.role!)) unnamed.push(node);
    if (own.shadowRoot && own.localName !== 'xaml-inspector') visit(own.shadowRoot as never);
    if (onFrame && own.contentDocument) onFrame(own.contentDocument);
    for (let child = own.firstElementChild; child; child = native(child).nextElementSibling) visit(child);
  };
  visit(root as Element);
  const repeated = [...byId].filter(([, elements]) => elements[1]).map(([testId, elements]) => ({ testId, elements }));
  if (!probe) return { duplicates: repeated, clashes: [], unnamed };

  const { ownClaim, itemClaim, instanceAt, scopeAround, subtreeOf } = probe;
  const hostAround = (node: object): Element | undefined => {
    const owner = scopeAround(node) as (TemplateInstance & ShadowRoot & Element) | null;
    if (!owner) return undefined;
    return native(owner).nodeType === 1 ? owner : native(owner.presenter ?? owner).host;
  };
  const duplicates = repeated.map(({ testId, elements }) => {
    const below = new Map<Element | undefined, Element[]>([[undefined, elements]]);
    for (const element of elements) {
      // An id that the author wrote takes no qualifier.
      if ((ownClaim(element) ?? itemClaim(element))?.shown !== testId) continue;
      for (let host: Element | undefined = element; (host = hostAround(host));) add(below, host, element);
    }
    // A name helps where the ways to the twins part.
    const hosts = [...below.keys()].filter(
      (host): host is Element =>
        !!host &&
        !(ownClaim(host)?.name || itemClaim(host)?.name) &&
        below.get(host)!.length < below.get(hostAround(host))!.length,
    );
    const advice = `Give an x:Name to ${[...new Set(hosts.map((host) => `<${native(host).localName}>`))].join(' and ')}.`;
    return { testId, elements, ...(hosts[0] && { hosts, advice }) };
  });

  const byTable = new Map<unknown, [Claim, Element][]>();
  for (const node of subtreeOf(root)) {
    const instance = instanceAt(node);
    // An item itself claims its key.
    for (const claim of [itemClaim(node), ownClaim(node), instance && ownClaim(instance)]) {
      if (claim?.table) add(byTable, claim.table, [claim, node as Element]);
    }
  }
  const clashes = [...byTable.values()].flatMap((claims) => {
    const byName = new Map<string, Element[]>();
    for (const [{ name, assigned }] of claims) if (name !== assigned) byName.set(name, []);
    for (const [{ name }, node] of claims) byName.get(name)?.push(node);
    return [...byName].map(([name, elements]) => ({ name, elements: [...new Set(elements)] }));
  });
  return { duplicates, clashes, unnamed };
}

export const joinAudits = <E>(audits: readonly NameAudit<E>[]): NameAudit<E> => ({
  duplicates: audits.flatMap(({ duplicates }) => duplicates),
  clashes: audits.flatMap(({ clashes }) => clashes),
  unnamed: audits.flatMap(({ unnamed }) => unnamed),
});

/** A frame may have a Xamlet of its own. If not, the one around it may have put names there. */
function auditWithFrames(root: ParentNode, outer: NameProbe): NameAudit[] {
  const { defaultView } = native(native(root).ownerDocument ?? (root as Document));
  const isFrame = !!defaultView && defaultView !== window;
  const probe = (isFrame && (Reflect.get(defaultView, Symbol.for('xamlet.names')) as NameProbe | undefined)) || outer;
  const frames: Document[] = [];
  const own = audit(root, probe.testIdAttribute(), probe, native, (inner) => frames.push(inner));
  return [own, ...frames.flatMap((inner) => auditWithFrames(inner, probe))];
}

/**
 * Finds repeated test ids, clashing names and interactive elements with no id, through open shadow roots and frames of
 * the same origin. Each frame has test ids of its own.
 */
export function auditNames(root: ParentNode = document): NameAudit {
  if (!root?.querySelector) throw new TypeError(`auditNames needs an element or document, not ${describe(root)}.`);
  change(catchUp);
  return joinAudits(auditWithFrames(root, nameProbe));
}
