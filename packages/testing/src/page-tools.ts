import type { Revealer } from '@xamlet/features';
import type { NameProbe } from '@xamlet/names';
import type { Diagnostic } from '@xamlet/reactive';
import { audit, type NameAudit } from './audit.js';
import { isWanted, type DiagnosticWatchOptions } from './diagnostic-watch.js';
import { printPageObject } from './page-object.js';
import { readNames } from './read-names.js';
import { revealInPage, type Revealed } from './reveal-in-page.js';
import { checkSearch, notRevealed } from './reveal.js';
import type { WaitOptions } from './waiting.js';

/** What these tools need of a Playwright `Page` or `Frame`. It is spelled out, so that Playwright stays optional. */
export interface PageLike {
  evaluate(expression: string): Promise<unknown>;
  getByTestId(testId: string): object;
}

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

// The functions from here to `inPage` run in the page, and may use nothing but their parameters and the platform.

const PROBE = `globalThis[Symbol.for('xamlet.names')]`;
const LOG = `globalThis[Symbol.for('xamlet.diagnostics')]`;

function checked(probe: NameProbe | undefined): NameProbe {
  if (probe) return probe;
  throw new Error(`Xamlet's names are not in use on ${location.href}. Has the page loaded its script?`);
}

function describeAudit({ duplicates, clashes, unnamed }: NameAudit): NameAudit<string> {
  const describe = (node: Element): string => {
    if (!node.localName) return node.constructor?.name ?? 'Object';
    const parent = node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
    const siblings = [...(node.parentNode?.children ?? [])].filter(({ localName }) => localName === node.localName);
    const step = node.localName + (siblings.length > 1 ? `:nth-of-type(${siblings.indexOf(node) + 1})` : '');
    const id = node.getAttribute('id');
    if (id) return `${node.localName}#${globalThis.CSS?.escape(id) ?? id}`;
    return parent && node !== document.body ? `${describe(parent)} > ${step}` : step;
  };
  return {
    duplicates: duplicates.map(({ elements, hosts, ...rest }) => ({
      ...rest,
      elements: elements.map(describe),
      ...(hosts && { hosts: hosts.map(describe) }),
    })),
    clashes: clashes.map(({ name, elements }) => ({ name, elements: elements.map(describe) })),
    unnamed: unnamed.map(describe),
  };
}

/** A context menu's items exist only while it is open. Each is made in turn, since two may have the same names. */
function readAllNames(probe: NameProbe, read: typeof readNames): ReturnType<typeof readNames> {
  const names = read(probe, document);
  for (const node of probe.subtreeOf(document)) {
    const revealers = (Reflect.get(node, Symbol.for('xamlet.revealers')) ?? {}) as Record<string, Revealer | undefined>;
    for (const revealer of Object.values(revealers)) {
      const remove = revealer?.preview?.();
      if (remove) names.records.push(...read(probe, node).records);
      remove?.();
    }
  }
  return names;
}

const portable = ({ code, message, property, path, isHint }: PageDiagnostic): PageDiagnostic =>
  JSON.parse(JSON.stringify({ code, message, property, path, isHint })) as PageDiagnostic;

/** The driver runs the code through the debugger, so no content security policy stands in its way. */
function inPage<T>(page: PageLike, code: string): Promise<T> {
  if (typeof page?.evaluate !== 'function' || 'elementHandles' in page)
    throw new TypeError('Pass a Playwright Page or Frame.');
  return page.evaluate(code) as Promise<T>;
}

/** `auditNames` for a whole page or frame. Each element is given as a selector that `page.locator` takes. */
export async function auditPageNames(page: PageLike): Promise<NameAudit<string>> {
  return inPage(page, `(${describeAudit})((${audit})(document, (${checked})(${PROBE})))`);
}

/** The latest 500 diagnostics of the page's present document, those of its load included. It needs no set-up. */
export async function getPageDiagnostics(page: PageLike, options?: DiagnosticWatchOptions): Promise<PageDiagnostic[]> {
  const all = await inPage<PageDiagnostic[]>(page, `(${LOG} ?? []).map(${portable})`);
  return all.filter((diagnostic) => isWanted(diagnostic, options));
}

/** `reveal` for a page or frame. It resolves to the element's Locator. */
export async function revealOnPage<Page extends PageLike>(
  page: Page,
  testId: string,
  options?: WaitOptions,
): Promise<ReturnType<Page['getByTestId']>> {
  const timeout = checkSearch(testId, options);
  const pause = '(time) => new Promise((resolve) => setTimeout(resolve, time))';
  const search = `(${revealInPage})((${checked})(${PROBE}), ${JSON.stringify(testId)}, ${timeout}, ${pause})`;
  const miss = await inPage<Revealed | null>(page, `${search}.then((result) => (result.element ? null : result))`);
  if (miss) throw notRevealed(testId, miss);
  return page.getByTestId(testId) as ReturnType<Page['getByTestId']>;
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
    `(${readAllNames})((${checked})(${PROBE}), ${readNames})`,
  );
  const locator = page.getByTestId('any');
  return printPageObject(name, names, (member) => member in locator);
}
