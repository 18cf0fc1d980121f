import { setScheduler } from '@xamlet/binding';
import { setCurrency } from '@xamlet/format';
import { setTestIdAttribute } from '@xamlet/names';
import { describe, strictness, suggest } from '@xamlet/reactive';
import type { SchedulerLike } from 'rxjs';

/** Settings for the whole page. */
export interface Configuration {
  /** Throws each diagnostic as an error, once the change that caused it is complete. It passes over hints. */
  strict?: boolean;
  /** The same, for hints. */
  strictHints?: boolean;
  /** The attribute that carries test ids; `data-testid` by default. Set it before anything is named. */
  testIdAttribute?: string;
  /** The ISO 4217 code for `{0:C}`. With `undefined`, it is the currency of the culture's region. */
  currency?: string | undefined;
  /** Times `Delay`. With `undefined`, it is RxJS's `asyncScheduler`. */
  scheduler?: SchedulerLike | undefined;
}

const SETTINGS = ['strict', 'strictHints', 'testIdAttribute', 'currency', 'scheduler'];

/** Changes the settings that are given, and leaves the others. */
export function configure(settings: Configuration): void {
  const unknown = Object.keys(settings).find((key) => !SETTINGS.includes(key));
  if (unknown) throw new TypeError(`There is no setting "${unknown}".${suggest(unknown, SETTINGS)}`);
  const { testIdAttribute = 'data-testid' } = settings;
  if (!/^(?!on)[a-z][\w-]*$/i.test(testIdAttribute)) {
    throw new TypeError(`${describe(testIdAttribute)} can't be the attribute for test ids.`);
  }
  if ('currency' in settings) setCurrency(settings.currency);
  if ('strict' in settings) strictness.diagnostics = !!settings.strict;
  if ('strictHints' in settings) strictness.hints = !!settings.strictHints;
  if ('testIdAttribute' in settings) setTestIdAttribute(testIdAttribute);
  if ('scheduler' in settings) setScheduler(settings.scheduler);
}
