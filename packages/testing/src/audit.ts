import { catchUp } from '@xamlet/dom';
import { nameProbe, type Claim, type NameProbe } from '@xamlet/names';
import { change, describe } from '@xamlet/reactive';
import type { TemplateInstance } from '@xamlet/templates';

/** A test id that several elements have. */
export interface DuplicateTestId<E = Element> {
  readonly testId: string;
  readonly elements: E[];
  /** If unnamed twins are the cause: the components, views or lists to name. */
  readonly hosts?: E[];
  /** The same as a sentence. */
  readonly advice?: string;
}

/** A name that several things in one scope want, so that all but the first got a number. */
export interface NameClash<E = Element> {
  readonly name: string;
  /** Those that want it. An object that is no element is listed too. */
  readonly elements: E[];
}

/** What stands between a page and test ids that can be trusted. All three are empty if nothing does. */
export interface NameAudit<E = Element> {
  readonly duplicates: DuplicateTestId<E>[];
  readonly clashes: NameClash<E>[];
  /** Interactive elements that have no test id. */
  readonly unnamed: E[];
}

/** Playwright sends this function to the page as text, so it may use nothing but its parameters and the platform. */
export function audit(root: ParentNode, probe: NameProbe): NameAudit {
  const { testIdAttribute, ownClaim, itemClaim, instanceAt, scopeAround, subtreeOf } = probe;
  const interactive = `:any-link,button,input:not([type=hidden]),select,textarea,summary,audio[controls],video[controls],\
[contenteditable]:read-write,[tabindex]:not([tabindex^="-"])`;
  const roles =
    /^(button|link|checkbox|radio|switch|tab|menuitem\w*|option|slider|spinbutton|(text|search|combo)box|treeitem)\b/;
  const add = <K, V>(groups: Map<K, V[]>, key: K, value: V): unknown =>
    groups.get(key)?.push(value) ?? groups.set(key, [value]);

  const byId = new Map<string, Element[]>();
  const unnamed: Element[] = [];
  const visit = (node: Element): void => {
    const id = node.getAttribute?.(testIdAttribute());
    if (id) add(byId, id, node);
    else if (node.matches?.(interactive) || roles.test(node.role!)) unnamed.push(node);
    if (node.shadowRoot && node.localName !== 'xaml-inspector') visit(node.shadowRoot as never);
    // A form's fields may hide its `children`.
    for (let child = node.firstElementChild; child; child = child.nextElementSibling) visit(child);
  };
  visit(root as Element);

  const hostAround = (node: object): Element | undefined => {
    const owner = scopeAround(node) as (TemplateInstance & ShadowRoot & Element) | null;
    return owner?.nodeType === 1 ? owner : (owner?.presenter ?? owner)?.host;
  };
  const duplicates = [...byId].flatMap(([testId, elements]) => {
    if (!elements[1]) return [];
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
    const advice = `Give an x:Name to ${[...new Set(hosts.map((host) => `<${host.localName}>`))].join(' and ')}.`;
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

/** Finds repeated test ids, clashing names and interactive elements with no id, through open shadow roots. */
export function auditNames(root: ParentNode = document): NameAudit {
  if (!root?.querySelector) throw new TypeError(`auditNames needs an element or document, not ${describe(root)}.`);
  change(catchUp);
  return audit(root, nameProbe);
}
