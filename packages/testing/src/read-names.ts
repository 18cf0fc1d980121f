import type { Expression } from '@xamlet/binding';
import type { NameProbe } from '@xamlet/names';
import type { TemplateInstance } from '@xamlet/templates';
import type { Native } from './native.js';

/** A test id, or the qualifier that an item with no generated name gives its content. */
export interface NameRecord {
  readonly id: string;
  /** The qualifier. An id that the author wrote has none. */
  readonly parent: string;
  /** The format that made the name from data, if one did. */
  readonly format?: string;
  /** For a name that data made inside a list: the list's own name, or nothing. */
  readonly list?: string;
  /** For a qualifier: the item's key or index. */
  readonly key?: string | number | Date;
}

/** Playwright sends this function to the page as text, so it may use nothing but its parameters and the platform. */
export function readNames(
  probe: NameProbe,
  root: object,
  native: Native,
): { attribute: string; records: NameRecord[] } {
  const { testIdAttribute, ownClaim, itemClaim, scopeAround, qualifierOf, subtreeOf, storeOf } = probe;
  const attribute = testIdAttribute();
  const records = new Map<string, NameRecord>();

  const itemNameOf = (host: object): string | undefined => {
    const store = storeOf(host);
    const definition = store.definitions.find(({ property }) => property.name === 'ItemName');
    return definition && (store.get(definition)!.value as string);
  };
  // The binding may be on x:Name itself, or on a property of the author's that sets the name.
  const boundFormat = (element: object): string | undefined => {
    const store = storeOf(element);
    const sources = store.definitions.filter(({ property }) => property.ownerType && property.propertyType === String);
    const unescaped = ownClaim(element)!.name.replace(/_x([\dA-F]{4})_/g, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
    const entries = sources.flatMap(
      (definition) => store.effectiveValue(definition)?.entries ?? [],
    ) as Partial<Expression>[];
    return entries.find((entry) => entry?.plan && entry.value === unescaped)?.plan!.options.stringFormat;
  };
  const instanceAround = (node: object): TemplateInstance | undefined => {
    for (let owner = scopeAround(node); owner; owner = scopeAround(native(owner as ShadowRoot).host ?? owner)) {
      if (native(owner as TemplateInstance).presenter) return owner as TemplateInstance;
    }
    return undefined;
  };
  const parentOf = (id: string): string => id.slice(0, Math.max(id.lastIndexOf('.'), 0));

  for (const element of subtreeOf(root) as Element[]) {
    const id = native(element).getAttribute?.(attribute);
    if (!id) continue;
    const claim = itemClaim(element)?.name ? itemClaim(element) : ownClaim(element);
    if (claim?.shown !== id) {
      records.set(id, { id, parent: '' });
      continue;
    }
    const presenter = claim.kind === 'literal' ? undefined : claim.instance?.presenter;
    const format =
      claim.kind === 'item'
        ? presenter && itemNameOf(presenter.host)
        : claim.kind === 'literal'
          ? undefined
          : boundFormat(element);
    const list = presenter?.isList ? (ownClaim(presenter.host)?.name ?? '') : undefined;
    records.set(id, { id, parent: parentOf(id), format, list });

    for (let item = instanceAround(presenter?.host ?? element); item; item = instanceAround(item.presenter!.host)) {
      const qualifier = item.presenter!.isList && qualifierOf(item);
      if (!qualifier || records.has(qualifier)) continue;
      const key = (item as { key?: unknown }).key ?? item.index;
      const sent = typeof key === 'number' || key instanceof Date ? key : String(key);
      records.set(qualifier, { id: qualifier, parent: parentOf(qualifier), key: sent });
    }
  }
  return { attribute, records: [...records.values()] };
}
