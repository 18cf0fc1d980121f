import { documentOf, windowOf } from './documents.js';

/** A sheet can be adopted only in the document that made it, so each other document gets a copy. */
const copies = new WeakMap<object, Map<CSSStyleSheet, CSSStyleSheet>>();

function sheetFor(node: Node, sheet: CSSStyleSheet): CSSStyleSheet {
  const { CSSStyleSheet: Sheet } = windowOf(node);
  if (sheet instanceof Sheet) return sheet;
  const { cssRules } = sheet as CSSStyleSheet;
  const known = copies.get(Sheet) ?? new Map<CSSStyleSheet, CSSStyleSheet>();
  if (!known.has(sheet)) {
    copies.set(Sheet, known.set(sheet, new Sheet()));
    known.get(sheet)!.replaceSync(Array.from(cssRules, ({ cssText }) => cssText).join(''));
  }
  return known.get(sheet)!;
}

/** Adds default styles to a node's document or shadow root, in their order and before the page's own. */
export function adoptStyles(node: Node, ...styles: { readonly styleSheet: CSSStyleSheet | undefined }[]): void {
  const sheets = (node.getRootNode() as Document).adoptedStyleSheets;
  // An element may have left the page again before it hears that it has entered.
  if (!sheets || !documentOf(node).defaultView) return;
  let at = -1;
  for (const { styleSheet } of styles) {
    const sheet = sheetFor(node, styleSheet!);
    if (sheets.includes(sheet)) at = sheets.indexOf(sheet);
    else sheets.splice(++at, 0, sheet);
  }
}
