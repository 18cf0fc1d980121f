import type { Revealer } from '@xamlet/features';
import type { NameProbe } from '@xamlet/names';
import type { Diagnostic } from '@xamlet/reactive';
import { isWanted, type DiagnosticWatchOptions } from './diagnostic-watch.js';
import { inPage, requiredProbe, type PageLike } from './in-page.js';
import { native, type Native } from './native.js';
import { printPageObject } from './page-object.js';
import { readNames } from './read-names.js';
import { revealInPage, type Revealed } from './reveal-in-page.js';
import { checkSearch, notRevealed } from './reveal.js';
import type { WaitOptions } from './waiting.js';

/** What {@link watchPageDiagnostics} needs of a Playwright `Page` or `BrowserContext`. */
export interface WatchablePage {
  addInitScript(script: string): Promise<unknown>;
  exposeFunction(name: string, callback: (diagnostic: PageDiagnostic) => void): Promise<unknown>;
}

/** A diagnostic, as far as it can leave the page. */
export type PageDiagnostic = Pick<Diagnostic, 'code' | 'message' | 'property' | 'path'> & { readonly isHint?: boolean };

/** Settings of {@link generatePageObject}. */
export interface PageObjectOptions {
  /** The name of the exported function; `pageObject` by default. */
  name?: string;
}

const LOG = `globalThis[Symbol.for('xamlet.diagnostics')]`;

// The next two functions run in the page, and may use nothing but their parameters and the platform.

/** A context menu's items exist only while it is open. Each is made in turn, since two may have the same names. */
function readAllNames(probe: NameProbe, read: typeof readNames, native: Native): ReturnType<typeof readNames> {
  const names = read(probe, document, native);
  for (const node of probe.subtreeOf(document)) {
    const revealers = (Reflect.get(node, Symbol.for('xamlet.revealers')) ?? {}) as Record<string, Revealer | undefined>;
    for (const revealer of Object.values(revealers)) {
      const remove = revealer?.preview?.();
      if (remove) names.records.push(...read(probe, node, native).records);
      remove?.();
    }
  }
  return names;
}

const portable = ({ code, message, property, path, isHint }: PageDiagnostic): PageDiagnostic =>
  JSON.parse(JSON.stringify({ code, message, property, path, isHint })) as PageDiagnostic;

/** The latest 500 diagnostics of the page's present document, those of its load included. It needs no set-up. */
export async function getPageDiagnostics(page: PageLike, options?: DiagnosticWatchOptions): Promise<PageDiagnostic[]> {
  const all = await inPage<PageDiagnostic[]>(page, `(${LOG} ?? []).map(${portable})`);
  return all.filter((diagnostic) => isWanted(diagnostic, options));
}

/** `reveal` for a page or frame. It resolves to the element's Locator, whichever attribute Playwright takes for test ids. */
export async function revealOnPage<Page extends PageLike & { locator(selector: string): object }>(
  page: Page,
  testId: string,
  options?: WaitOptions,
): Promise<ReturnType<Page['getByTestId']>> {
  const timeout = checkSearch(testId, options);
  const pause = '(time) => new Promise((resolve) => setTimeout(resolve, time))';
  const search = `(${revealInPage})(${requiredProbe()}, ${native}, ${JSON.stringify(testId)}, ${timeout}, ${pause})`;
  const miss = await inPage<Revealed | null>(page, `${search}.then((result) => (result.element ? null : result))`);
  if (miss) throw notRevealed(testId, miss);
  const attribute = await inPage<string>(page, `${requiredProbe()}.testIdAttribute()`);
  const value = testId.replace(/["\\\n\r\f]/g, (sign) => `\\${sign.charCodeAt(0).toString(16)} `);
  return page.locator(`[${attribute}="${value}"]`) as ReturnType<Page['getByTestId']>;
}

let watches = 0;

/** Call it before `goto`. The array that it gives grows with the diagnostics of every later document and frame. */
export async function watchPageDiagnostics(
  page: WatchablePage,
  options?: DiagnosticWatchOptions,
): Promise<PageDiagnostic[]> {
  const seen: PageDiagnostic[] = [];
  const send = `__xamletDiagnostic${watches++}`;
  await page.exposeFunction(send, (diagnostic) => void (isWanted(diagnostic, options) && seen.push(diagnostic)));
  await page.addInitScript(`{
    const log = (${LOG} ??= []);
    const { push } = log;
    log.push = (entry) => (globalThis.${send}((${portable})(entry)), push.call(log, entry));
  }`);
  return seen;
}

/**
 * The TypeScript source of a page object for the names that the page has now. Repeated items become functions, as in
 * `order(42).delete`, so lists must hold an item to be seen.
 */
export async function generatePageObject(page: PageLike, options: PageObjectOptions = {}): Promise<string> {
  const { name = 'pageObject' } = options;
  if (!/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name))
    throw new TypeError(`"${name}" can't be a function's name.`);
  const names = await inPage<ReturnType<typeof readNames>>(
    page,
    `(${readAllNames})(${requiredProbe()}, ${readNames}, ${native})`,
  );
  const locator = page.getByTestId('any');
  return printPageObject(name, names, { isLocatorMember: (member) => member in locator });
}
