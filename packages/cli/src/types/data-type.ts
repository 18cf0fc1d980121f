import { CollectionView, CollectionViewGroup } from '@xamlet/data';
import { memberNames } from '@xamlet/features';

/** What a value is, as far as formats, handlers and lists care. */
export type Kind = 'number' | 'date' | 'text' | 'flag' | 'other';

export interface Member {
  readonly type: DataType;
  readonly isReadOnly?: boolean;
}

/** What the checker knows of a value, with nulls, Promises and Observables taken off, as a binding takes them off. */
export interface DataType {
  /** For messages. */
  readonly name: string;
  /** Undefined if it may be of several. */
  readonly kind: Kind | undefined;
  /** The type of its items. It is undefined for what is surely no collection. */
  readonly item: DataType | undefined;
  /** What an indexer gives. */
  readonly indexed: DataType;
  /** Undefined if it surely has none of that name. */
  member(name: string): Member | undefined;
  memberNames(): string[];
}

/** A value of which nothing is known, and so nothing is said. */
export const UNKNOWN: DataType = {
  name: 'unknown',
  kind: undefined,
  get item() {
    return UNKNOWN;
  },
  get indexed() {
    return UNKNOWN;
  },
  member: () => ({ type: UNKNOWN }),
  memberNames: () => [],
};

export const simpleType = (name: string, kind: Kind): DataType => ({ ...UNKNOWN, name, kind, item: undefined });

export const NUMBER = simpleType('number', 'number');

export const FLAG: DataType = { ...simpleType('boolean', 'flag'), member: () => undefined };

/** A type that has just some members, beside those of a `base`. */
export function recordType(name: string, members: Record<string, () => DataType>, base?: DataType): DataType {
  return {
    name,
    kind: 'other',
    item: base?.item,
    indexed: base?.indexed ?? UNKNOWN,
    member: (wanted) => (Object.hasOwn(members, wanted) ? { type: members[wanted]() } : base?.member(wanted)),
    memberNames: () => [...Object.keys(members), ...(base?.memberNames() ?? [])],
  };
}

/** The members of a class of the run time, which has WPF's spellings too. */
function membersOfClass(type: { prototype: object }, fields: readonly string[] = []): Record<string, () => DataType> {
  const names = [...memberNames(Object.create(type.prototype) as object), ...fields];
  return Object.fromEntries(
    names.map((name) => [
      name,
      (): DataType => (/^(length|(item)?count|currentposition)$/i.test(name) ? NUMBER : UNKNOWN),
    ]),
  );
}

/** A CollectionView of some items. */
export function viewType(item: DataType): DataType {
  const members = {
    ...membersOfClass(CollectionView, ['sourceCollection']),
    currentItem: (): DataType => item,
    CurrentItem: (): DataType => item,
  };
  return { ...recordType('CollectionView', members), item, indexed: item };
}

/** A group of a view. Its items may be groups themselves. */
export const groupType = (): DataType =>
  recordType('A group', membersOfClass(CollectionViewGroup, ['name', 'items', 'isBottomLevel']));

/** A value that is of any of some types. */
export function eitherType(given: readonly DataType[]): DataType {
  const types = [...new Set(given)];
  if (types.length === 1) return types[0];
  if (!types.length || types.includes(UNKNOWN)) return UNKNOWN;
  return {
    name: [...new Set(types.map(({ name }) => name))].join(' | '),
    kind: types.every(({ kind }) => kind === types[0].kind) ? types[0].kind : undefined,
    get item(): DataType | undefined {
      const items = types.flatMap(({ item }) => item ?? []);
      return items.length ? eitherType(items) : undefined;
    },
    get indexed(): DataType {
      return eitherType(types.map(({ indexed }) => indexed));
    },
    member(name): Member | undefined {
      const members = types.flatMap((type) => type.member(name) ?? []);
      if (!members.length) return undefined;
      return {
        type: eitherType(members.map(({ type }) => type)),
        isReadOnly: members.every(({ isReadOnly }) => isReadOnly),
      };
    },
    memberNames: () => types.flatMap((type) => type.memberNames()),
  };
}
