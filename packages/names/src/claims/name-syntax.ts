import { formatValue } from '@xamlet/format';
import { describe } from '@xamlet/reactive';

const VALID_NAME = /^[_\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{Nl}][-_\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}]*$/u;

export const isValidName = (name: unknown): boolean => typeof name === 'string' && VALID_NAME.test(name);

export const invalidNameMessage = (name: unknown): string =>
  `${describe(name)} is not a valid name: it must start with a letter or _, and hold only letters, digits, _ and -.`;

const PLAIN = /^[A-Za-z\d][A-Za-z\d-]*$/;

// An underscore is escaped where it would read as the start of an escape, even one that the next unit's escape closes.
const NEEDS_ESCAPE =
  /^[^_\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{Nl}\p{Nd}]|[^-_\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}]|_(?=x[\dA-Fa-f]{4}[^-\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}])/gu;

const escapeUnit = (unit: string): string => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** Makes any text a name, one to one: each UTF-16 unit that a name can't hold becomes `_xHHHH_`. */
export const escapeName = (text: string): string =>
  PLAIN.test(text) ? text : text.replace(NEEDS_ESCAPE, (found) => found.split('').map(escapeUnit).join(''));

/**
 * What follows the list's name in `<list>_<key or index>`. A letter in front keeps it from being escaped as a start.
 */
export const keySuffix = (key: unknown): string => escapeName(`K_${formatValue(key, '')}`).slice(1);
