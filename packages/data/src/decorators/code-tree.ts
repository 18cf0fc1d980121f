/** A word, a quoted string or a sign; or a pair of brackets, with what is between them. */
export type CodeNode = string | { readonly bracket: string; readonly nodes: CodeNode[] };

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const WORD = /(?:\\u\{\w+\}|[\p{ID_Continue}$#\\])+/uy;
/** A minifier may write any string as a template. */
const STRING = /(["'])(?:\\[^]|.)*?\1|`[^`\\{]*`/y;
const SIGN = /=[=>]*|\+\+|--|[^]/y;
const REGEXP = /\/(?:\\.|\[(?:\\.|.)*?\]|.)+?\//y;
const TEMPLATE_TEXT = /(?:\\[^]|[^])*?(?:`|\$\{)/y;
/** After these, a slash begins a regular expression. Anywhere else it divides. */
const BEFORE_OPERAND = /^(?:[-+*/%&|^!~?:,;<>]|=.*|return|typeof|case|else|in|of|void|await|yield|throw)$/;

/** Sorts JavaScript that a compiler has written by its brackets. Comments and the text of templates are left out. */
export function codeTree(code: string): CodeNode[] {
  let position = 0;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = position;
    const text = pattern.exec(code)?.[0];
    position += text?.length ?? 0;
    return text;
  }

  function readUntilClosed(): CodeNode[] {
    const nodes: CodeNode[] = [];
    while (position < code.length) {
      if (take(BLANK)) continue;
      const last = nodes.at(-1) ?? ';';
      const mayBeRegExp = typeof last === 'string' && BEFORE_OPERAND.test(last);
      const token = (mayBeRegExp && take(REGEXP)) || take(WORD) || take(STRING) || take(SIGN)!;
      if (')]}'.includes(token)) break;
      nodes.push('([{'.includes(token) ? { bracket: token, nodes: readUntilClosed() } : token);
      if (token === '`') while (take(TEMPLATE_TEXT)?.endsWith('{')) readUntilClosed();
    }
    return nodes;
  }

  return readUntilClosed();
}

/** What is between a node's brackets, if it has that kind. */
export const inside = (node: CodeNode | undefined, bracket: string): CodeNode[] | undefined =>
  typeof node === 'object' && node.bracket === bracket ? node.nodes : undefined;

/** The name that a word or a quoted string spells. Some compilers escape all that is not ASCII. */
export const nameIn = (node: CodeNode | undefined): string =>
  (typeof node === 'string' ? node : '')
    .replace(/^(["'`])(.*)\1$/, '$2')
    .replace(/\\(?:x(\w\w)|u(\w{4})|u\{(\w+)\})/g, (_, byte?: string, unit?: string, point?: string) =>
      String.fromCodePoint(parseInt((byte ?? unit ?? point)!, 16)),
    );
