import { fail } from '../format-error.js';

let chosen: string | undefined;

/** Makes `C` formats show an ISO 4217 currency in every culture but the invariant one. `undefined` undoes that. */
export function setCurrency(code: string | undefined): void {
  if (code !== undefined && !(typeof code === 'string' && /^[a-z]{3}$/i.test(code))) {
    fail('A currency must be three letters, such as EUR', String(code));
  }
  chosen = code;
}

/** The currency that `setCurrency` chose. */
export function chosenCurrency(): string | undefined {
  return chosen;
}
