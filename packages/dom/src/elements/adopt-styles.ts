/** Adds default styles to an element's document or shadow root, in their order and before the page's own. */
export function adoptStyles(element: Element, ...styles: { readonly styleSheet: CSSStyleSheet | undefined }[]): void {
  // An element may have left the page again before it hears that it has entered.
  const sheets = (element.getRootNode() as Document).adoptedStyleSheets;
  if (!sheets) return;
  let at = -1;
  for (const { styleSheet } of styles) {
    if (sheets.includes(styleSheet!)) at = sheets.indexOf(styleSheet!);
    else if (element.ownerDocument === document) sheets.splice(++at, 0, styleSheet!);
  }
}
