// What must hold for any text given to the three parsers. The browser suite and scripts/fuzz.mjs share it.
import fc from 'fast-check';

/** Text made mostly of a syntax's own pieces, which gets further into a parser than random characters do. */
const soup = (pieces) =>
  fc.string({
    unit: fc.oneof(
      { weight: 12, arbitrary: fc.constantFrom(...pieces.split('|'), ' ', '\r\n', '\ud800') },
      fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    ),
    maxLength: 16,
    size: 'max',
  });

const paths = soup('A|b|.|.B|/|[|]|[0]|(|)|(A.B)|(0)|x:|,|^|$|__proto__|constructor');
const extensions = soup(`{|}|{}|{B |{B}|{0}|,|, K=|=|'|"|\\|a|x:|__proto__|0`);
const composites = soup('{|}|{{|}}|{0}|{0|{1|,|-|:|5|99999|N2|a');
const specifiers = soup(`0|#|.|,|;|%|‰|E+0|e|'|"|\\|-|C|N|P|G|X|B|D|R|2|17|d|M|yy|h|H|m|s|f|F|t|g|z|K|/|:|o|U`);
const values = fc.oneof(fc.double(), fc.integer(), fc.bigInt(), fc.date(), fc.constantFrom(null, true, 'text'));
const cultures = fc.constantFrom('', 'en-US', 'de-CH', 'fr-FR', 'hi-IN', 'ar-EG', 'ja-JP', 'no such');

const anyText = fc.string({ unit: fc.constantFrom(...`ab0 \t{}[](),=^'"\\/.:é`), minLength: 1 });
const names = fc.constantFrom('A', 'x:Type', 'é_1', '__proto__');
const { tree } = fc.letrec((tie) => {
  const value = fc.oneof({ maxDepth: 3 }, anyText, tie('tree'));
  return {
    tree: fc.record({
      name: names,
      positional: fc.array(value, { maxLength: 2 }),
      named: fc.uniqueArray(fc.tuple(names, value), { maxLength: 2, selector: ([key]) => key }).map(Object.fromEntries),
    }),
  };
});

function write(value, quote) {
  if (typeof value === 'string') return quote + value.replace(quote ? /['"\\{]/g : /\W/g, '\\$&') + quote;
  const named = Object.entries(value.named).map(([key, each]) => `${key} = ${write(each, quote)}`);
  return `{${value.name} ${[...value.positional.map((each) => write(each, quote)), ...named].join(' ,')}}`;
}

/** The fast-check properties of a build of Xamlet, by the sentence that each one checks. */
export function parserProperties({ parsePath, parseMarkupExtension, formatString, MarkupError, FormatError }) {
  const parsesOrRefuses = (parse, isResult) => (text) => {
    try {
      return isResult(parse(text));
    } catch (error) {
      if (!(error instanceof MarkupError)) throw error;
      return error.position >= 0 && error.position <= text.length;
    }
  };
  const formatsOrRefuses = (format, value, culture) => {
    try {
      return !/undefined|\[object/.test(formatString(format, [value], culture));
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      return true;
    }
  };

  return {
    'any path gives steps or a MarkupError': fc.property(paths, parsesOrRefuses(parsePath, Array.isArray)),
    'escaped indexer arguments come back as they were': fc.property(fc.array(anyText, { minLength: 1 }), (args) => {
      const [step] = parsePath(`[${args.map((arg) => arg.replace(/\W/g, '^$&'))}]`);
      return JSON.stringify(step.args.map(({ value }) => value)) === JSON.stringify(args);
    }),
    'any extension gives a node or a MarkupError': fc.property(
      fc.oneof(
        extensions,
        extensions.map((text) => `{A ${text}}`),
      ),
      parsesOrRefuses(parseMarkupExtension, ({ name }) => name.length > 0),
    ),
    'a written extension comes back as it was': fc.property(
      tree,
      fc.constantFrom('', "'", '"'),
      (node, quote) => JSON.stringify(parseMarkupExtension(write(node, quote))) === JSON.stringify(node),
    ),
    'any composite format gives text or a FormatError': fc.property(composites, values, cultures, formatsOrRefuses),
    'any specifier gives text or a FormatError': fc.property(
      fc
        .oneof(
          specifiers,
          specifiers.map((text) => text.slice(0, 2)),
        )
        .map((text) => `{0:${text}}`),
      values,
      cultures,
      formatsOrRefuses,
    ),
    'a double survives its shortest and its 17-digit forms': fc.property(
      fc.double(),
      fc.constantFrom('{0}', '{0:R}', '{0:G17}', '{0:E16}'),
      (value, format) => Object.is(Number(formatString(format, [value], '')), value),
    ),
  };
}
