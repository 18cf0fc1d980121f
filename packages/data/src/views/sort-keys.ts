/** Missing values come first, then all that compares as a number, then text. That keeps mixed data in one order. */
const kindOf = (key: unknown): number => (typeof key === 'string' ? 2 : key == null || Number.isNaN(key) ? 0 : 1);

/** Numbers and BigInts, in any mix, which subtraction would refuse. */
const compareNumbers = <N>(x: N, y: N): number => (x > y ? 1 : x < y ? -1 : 0);

export function compareKeys(x: unknown, y: unknown, collator: Intl.Collator): number {
  const kind = kindOf(x);
  return kind - kindOf(y) || (kind === 2 ? collator.compare(x as string, y as string) : kind && compareNumbers(x, y));
}

/** Numbers that are in the same order as some keys. Each distinct text is compared, not each row's. */
function asNumbers(keys: readonly unknown[], collator: Intl.Collator): Float64Array {
  if (keys.every((key) => typeof key === 'number' && !Number.isNaN(key))) return new Float64Array(keys as number[]);
  const places = new Map<unknown, number>();
  for (const key of keys) places.set(key, 0);
  const compare = (x: unknown, y: unknown): number => compareKeys(x, y, collator);
  // An array's sort puts undefined last, whatever it is told, so that keeps the first place with the other missing ones.
  const distinct = [...places.keys()].filter(kindOf).sort(compare);
  let place = 0;
  distinct.forEach((key, at) => places.set(key, at && !compare(distinct[at - 1], key) ? place : ++place));
  return new Float64Array(keys.map((key) => places.get(key)!));
}

/** Orders the indexes of some numbers by those, and leaves equal ones as they are. */
function sortIndexes(order: Uint32Array, numbers: Float64Array, sign: number): Uint32Array {
  let from = order;
  let to: Uint32Array = new Uint32Array(order.length);
  // A merge sort, since the built-in one would call a function for each comparison.
  for (let width = 1; width < from.length; width *= 2) {
    for (let start = 0; start < from.length; start += 2 * width) {
      const middle = Math.min(start + width, from.length);
      const end = Math.min(middle + width, from.length);
      for (let at = start, left = start, right = middle; at < end; at++) {
        const takesRight = left === middle || (right < end && sign * numbers[from[right]] < sign * numbers[from[left]]);
        to[at] = from[takesRight ? right++ : left++];
      }
    }
    [from, to] = [to, from];
  }
  return from;
}

/** Sorts rows by their keys, each level in the direction of its sign. Tied rows stay in their order. */
export function sortByKeys<Row extends { readonly keys: readonly unknown[] | undefined }>(
  rows: Row[],
  signs: readonly number[],
  collator: Intl.Collator,
): Row[] {
  if (!signs.length) return rows;
  let order: Uint32Array = new Uint32Array(rows.length).map((_, at) => at);
  for (let level = signs.length - 1; level >= 0; level--) {
    const keys = rows.map((row) => row.keys![level]);
    order = sortIndexes(order, asNumbers(keys, collator), signs[level]);
  }
  return rows.map((_, at) => rows[order[at]]);
}
