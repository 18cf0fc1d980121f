import { CodedError, isA } from '@xamlet/reactive';

export const importError = (message: string): Error => new CodedError('import-error', message);

/** The full address of a file. Throws unless it is written out, and on the page's own origin. */
export function ownAddress(text: string): string {
  if (/^\s*\{/.test(text))
    throw importError(`"${text}" is no address. It must be written out, and can't come from data.`);
  if (!text.trim() || !URL.canParse(text, document.baseURI)) throw importError(`"${text}" is no address.`);
  const url = new URL(text, document.baseURI);
  if (url.protocol === 'file:')
    throw importError(`${url} can't be read by a page that is opened from disk. Use a web server.`);
  // Data and blob addresses are made of data, whatever their origin.
  if (url.origin !== origin || /^(data|blob|javascript|about):/.test(url.protocol))
    throw importError(`${url.href.slice(0, 200)} is not on the page's own origin.`);
  url.hash = '';
  return url.href;
}

/** The attributes that name a file of markup. */
export const MARKUP_FILES = [
  ['xaml-import[src]', 'src'],
  ['xaml-resources[source], template[x\\:resources][source]', 'source'],
] as const;

const ADDRESSES = [
  ...MARKUP_FILES,
  ['xaml-component[codebehind]', 'codebehind'],
  ['link[href]', 'href'],
  [':is(img, audio, video, source, track, input)[src]', 'src'],
  ['video[poster]', 'poster'],
  [':is(image, use)[href]:not([href^="#"])', 'href'],
] as const;

/** The elements below a node that match, in its templates too. */
function queryDeep(root: ParentNode, selector: string): Element[] {
  const content = isA(root, HTMLTemplateElement) ? root.content : root;
  const inner = [...content.querySelectorAll('template')].filter((template) => template.content);
  return [...content.querySelectorAll(selector), ...inner.flatMap((template) => queryDeep(template, selector))];
}

/** The attributes below a node that hold an address, and no markup extension. */
export const addressesIn = (root: ParentNode, kinds: readonly (readonly [string, string])[] = ADDRESSES): Attr[] =>
  kinds
    .flatMap(([selector, name]) => queryDeep(root, selector).map((element) => element.getAttributeNode(name)!))
    .filter(({ value }) => /^\s*[^{\s]/.test(value));

/** Makes the addresses in a file mean the same when its markup is in the page. */
export function resolveAddresses(file: Document, base: string): void {
  const resolve = (text: string): string => (URL.canParse(text, base) ? new URL(text, base).href : text);
  for (const attribute of addressesIn(file)) attribute.value = resolve(attribute.value);
  // Each candidate is an address, and then perhaps its size.
  for (const attribute of addressesIn(file, [['[srcset]', 'srcset']]))
    attribute.value = attribute.value.replace(
      /([^\s,]\S*?)(,\s|,?$|\s[^,]*)/g,
      (_, text: string, rest: string) => resolve(text) + rest,
    );
}
