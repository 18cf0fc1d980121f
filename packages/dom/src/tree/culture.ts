import type { SharedReads } from '@xamlet/binding';
import { parentOf, treeVersion } from '@xamlet/properties';
import { ANY_KEY, Notifier } from '@xamlet/reactive';
import { isElement } from './element-tree.js';
import { guarded } from './guarded.js';

const DEFAULT_CULTURE = 'en-US';

/** Announces that some `lang` has changed. */
export const cultures = /* @__PURE__ */ new Notifier();

let langChanges = 0;
let observer: MutationObserver | undefined;
const observed = new WeakSet<object>();
const checked = new Map<string, string>();

export function langChanged(): void {
  langChanges++;
  cultures.notify(ANY_KEY);
}

/** Changes whenever the culture of stamped content may have, even before `cultures` has announced that. */
export function cultureVersion(): number {
  if (observer?.takeRecords().length) {
    langChanges++;
    queueMicrotask(langChanged);
  }
  return langChanges + treeVersion();
}

/** A page may carry any text in `lang`, and that must not break its bindings. */
function wellFormed(lang: string | null): string {
  if (!lang) return DEFAULT_CULTURE;
  let culture = checked.get(lang);
  if (culture) return culture;
  try {
    const tag = lang.trim().replaceAll('_', '-');
    // For a language that the engine lacks, English stands in, with the region's currency.
    const region = new Intl.Locale(tag).maximize().region ?? 'US';
    [culture] = Intl.NumberFormat.supportedLocalesOf([tag, `en-${region}`]);
  } catch {
    culture = DEFAULT_CULTURE;
  }
  if (checked.size > 200) checked.clear();
  checked.set(lang, culture);
  return culture;
}

/** The nearest `lang`, else en-US. It goes on to the top, to watch each tree on the way for a nearer one. */
export function cultureOf(target: object, shared?: SharedReads): string {
  let lang: string | null = null;
  for (let node: object | null = target; node; node = parentOf(node)) {
    if (node === shared?.host) {
      shared.culture ??= cultureOf(node);
      return lang === null ? shared.culture : wellFormed(lang);
    }
    if (isElement(node)) lang ??= guarded(node).getAttribute('lang');
    else if ((node as Node).nodeType >= 9 && !observed.has(node)) {
      observed.add(node);
      observer ??= new MutationObserver(langChanged);
      observer.observe(node as Node, { subtree: true, attributeFilter: ['lang'] });
    }
  }
  return wellFormed(lang);
}
