/** As `instanceof`, but it also knows a value of another window, where each built-in class has a twin of its name. */
export function isA<T>(value: unknown, type: abstract new (...args: never[]) => T): value is T {
  if (value instanceof type) return true;
  if (typeof value !== 'object' || value instanceof Object) return false;
  for (let at: object | null = value; at; at = Object.getPrototypeOf(at) as object | null)
    if (at.constructor?.name === type.name) return true;
  return false;
}
