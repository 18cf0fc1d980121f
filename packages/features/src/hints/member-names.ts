import { propertiesOf } from '@xamlet/properties';

/** Every name that a path could have meant on an object. */
export function memberNames(object: object): string[] {
  const names = propertiesOf(object.constructor).map(({ name }) => name);
  for (let at: unknown = object; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    names.push(...Object.getOwnPropertyNames(at));
  }
  return names;
}
