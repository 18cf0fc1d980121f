import { Parser, type DefaultTreeAdapterMap, type DefaultTreeAdapterTypes as Tree, type Token } from 'parse5';
import type { SourceText } from '../files/source-file.js';
import { Tag, type Span } from './tags.js';

/** A start tag as it was written, whatever the parser has made of it. */
export interface StartTag extends Span {
  readonly name: string;
  readonly isSelfClosed: boolean;
}

/** A page, a file of components, or an `xaml` literal. */
export interface Markup {
  readonly root: Tag;
  /** Parents first. */
  readonly tags: readonly Tag[];
  readonly startTags: readonly StartTag[];
  /** The offsets just after each attribute's name that its tag has had before. */
  readonly repeats: readonly number[];
}

/** Keeps the start tags, since the tree does not tell of those that were dropped. */
class RecordingParser extends Parser<DefaultTreeAdapterMap> {
  readonly tokens: { name: string; isSelfClosed: boolean; location: Token.Location }[] = [];

  override onStartTag(token: Token.TagToken): void {
    this.tokens.push({ name: token.tagName, isSelfClosed: token.selfClosing, location: token.location! });
    super.onStartTag(token);
  }
}

const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

function parse(source: SourceText, text: string, offsetOf: (at: number) => number, literalAt?: number): Markup {
  const repeats: number[] = [];
  const onParseError = ({ code, startOffset }: { code: string; startOffset: number }): void => {
    if (code === 'duplicate-attribute') repeats.push(offsetOf(startOffset));
  };
  const options = { sourceCodeLocationInfo: true, onParseError };
  const isLiteral = literalAt !== undefined;
  const parser = (
    isLiteral ? RecordingParser.getFragmentParser(null, options) : new RecordingParser(options)
  ) as RecordingParser;
  parser.tokenizer.write(text, true);
  const spanOf = (location: Token.Location | null | undefined): Span =>
    location
      ? { start: offsetOf(location.startOffset), end: offsetOf(location.endOffset) }
      : { start: offsetOf(0), end: offsetOf(0) };
  const root = new Tag(source, isLiteral ? 'template' : '#document', undefined, spanOf(undefined), []);
  root.literalAt = literalAt;
  const stack: [Tree.ParentNode, Tag][] = [[isLiteral ? parser.getFragment() : parser.document, root]];
  while (stack.length) {
    const [node, parent] = stack.pop()!;
    for (const child of ((node as Tree.Template).content ?? node).childNodes) {
      if ('value' in child) parent.texts.push({ text: child.value, ...spanOf(child.sourceCodeLocation) });
      if (!('tagName' in child)) continue;
      const { startTag, endTag, attrs } = child.sourceCodeLocation ?? {};
      const attributes = child.attrs.map(({ name: local, prefix, value }) => {
        const name = (prefix ? `${prefix}:${local}` : local).toLowerCase();
        return { name, value, ...spanOf(attrs?.[name] ?? startTag) };
      });
      const tag = new Tag(source, child.tagName, parent, spanOf(startTag), attributes);
      tag.endTag = endTag && offsetOf(endTag.startOffset);
      tag.isForeign = (child.namespaceURI as string) !== HTML_NAMESPACE;
      parent.children.push(tag);
      stack.push([child, tag]);
    }
  }
  const startTags = parser.tokens.map(({ name, isSelfClosed, location }) => ({
    name,
    isSelfClosed,
    ...spanOf(location),
  }));
  return { root, tags: root.subtree, startTags, repeats };
}

export const parsePage = (source: SourceText): Markup => parse(source, source.text, (at) => at);

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', '\n': '' };

/** Parses the text between two backticks of a script. */
export function parseLiteral(source: SourceText, { start, end }: Span): Markup {
  const offsets: number[] = [];
  let text = '';
  for (let at = start; at < end; at++) {
    const offset = at;
    const character = source.text[at] === '\\' ? (ESCAPES[source.text[++at]] ?? source.text[at]) : source.text[at];
    if (character) offsets.push(offset);
    text += character;
  }
  return parse(source, text, (at) => offsets[at] ?? end, start);
}
