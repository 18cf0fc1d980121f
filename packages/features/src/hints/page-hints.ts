import { describe } from '@xamlet/reactive';
import { childTemplateOf, instanceOf } from '@xamlet/templates';
import { giveHint } from './hint.js';
import { slipInTag } from './tag-slips.js';

/** Hints at the tags outside any template that are nearly Xamlet's, such as a misspelt view, which nothing else would read. */
function reviewPage(): void {
  for (const element of document.querySelectorAll(':not(:defined)')) {
    const slip = /^x(aml|mal)/.test(element.localName) && !instanceOf(element) && slipInTag(element.localName);
    if (slip) giveHint('markup-error', `${describe(element)}: ${slip}`, element);
  }
}

export function reviewPageWhenLoaded(): void {
  if (typeof document === 'undefined') return;
  if (document.readyState === 'complete') setTimeout(reviewPage);
  else addEventListener('load', reviewPage, { once: true });
}

/** Hints at a view that has nothing to stamp, though it was plainly meant to. */
export function hintAtEmptyView(view: Element): void {
  const template = childTemplateOf(view)?.template as HTMLTemplateElement | undefined;
  const say = (message: string): void => giveHint('markup-error', `${describe(view)} ${message}`, view);
  if (template && !template.content?.hasChildNodes() && !template.hasChildNodes())
    say(
      "has an empty <template>. If a framework renders it, give the markup as the view's inner HTML, or put it in a component.",
    );
  else if (!template && /\{\s*Binding\b/.test(view.innerHTML.replace(/<template[^]*<\/template>/, '')))
    say('has bindings, but no <template>. Only what is inside one is read, so put its content in that.');
}
