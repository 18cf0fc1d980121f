/** Remembers the results of `create`, up to a bound, since the keys can come from data. */
export function memoize<T extends object>(create: (key: string) => T): (key: string) => T {
  const cache = new Map<string, T>();
  return (key) => {
    let value = cache.get(key);
    if (!value) {
      if (cache.size >= 500) cache.clear();
      value = create(key);
      cache.set(key, value);
    }
    return value;
  };
}
