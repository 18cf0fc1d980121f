import { extensionSlots, knownExtension, splitText } from '@xamlet/templates';
import { nearMatches } from './near-match.js';

/** Markup as it was very likely meant, and what the author should know of that. */
export interface Reading {
  readonly text: string;
  readonly problems: readonly Problem[];
}

export interface Problem {
  readonly message: string;
  /** Whether the reading has put it right. */
  readonly isMended?: boolean;
}

/** An opening brace that `{}` does not escape, the word after it, and the character after that. */
const OPENING = /(?<!\{\})\{\s*([\p{L}_][\p{L}\p{N}_]*(?::\p{L}+)?)(?=(.|$))/gsu;

/** An option's value in the quotes that an editor puts in place of straight ones. */
const CURLY = /\b(StringFormat|ConverterParameter|Path|ElementName)(\s*=\s*)[‘’“”„‚]([^‘’“”']*)[‘’“”](?=\s*[,}])/gi;

/** A word this short is too easily near an extension's name by chance. */
const SHORTEST_SLIP = 6;

function readOpenings(text: string, problems: Problem[]): string {
  const known = [...extensionSlots.names()];
  return text.replace(OPENING, (opening, word: string, next: string) => {
    const isExtensionLike = /^[\s}]?$/.test(next);
    const exact = knownExtension(word);
    const cased = known.find((name) => name.toLowerCase() === word.toLowerCase());
    const [near] = word.length >= SHORTEST_SLIP && /^\p{Lu}/u.test(word) ? nearMatches(word, known) : [];
    if (exact && /[,.:=(]/.test(next))
      problems.push({ message: `put a space after "{${word}", in place of "${next}".` });
    if (exact || !isExtensionLike) return opening;
    // A lone `{binding}` may well be a placeholder in prose.
    if (cased && next !== '}') {
      problems.push({
        message: `"{${word}" is read as "{${cased}". Write that, or put {} before it if it is text.`,
        isMended: true,
      });
      return opening.replace(word, cased);
    }
    if (/^x:bind$/i.test(word)) problems.push({ message: 'there is no x:Bind. Write {Binding …}.' });
    else if (near && next !== '}') problems.push({ message: `"{${word}" is shown as text. Did you mean "{${near}"?` });
    return opening;
  });
}

const hasExtension = (text: string): boolean => [...text.matchAll(OPENING)].some(([, word]) => knownExtension(word));

function readQuotes(text: string, problems: Problem[]): string {
  return text.replace(CURLY, (written, option: string, equals: string, value: string) => {
    // Round a value and nothing else, they are for the reader to see.
    if (/^\{0[^}]*\}$/.test(value)) return written;
    const straight = `${option}${equals}'${value}'`;
    problems.push({ message: `${written} has curly quotes, and is read as ${straight}. Write that.`, isMended: true });
    return straight;
  });
}

/** Text with `{0}` or `{name}` outside any other braces is in some other syntax, and so are its other braces. */
function hasPlaceholder(text: string): boolean {
  let depth = 0;
  for (const [token, word] of text.matchAll(/\{([\p{L}\p{N}_]+)\}|[{}]/gu)) {
    if (!word) depth += token === '{' ? 1 : -1;
    else if (!depth && !knownExtension(word)) return true;
  }
  return false;
}

/** Reads the text between tags. */
export function readingOfText(given: string): Reading {
  const problems: Problem[] = [];
  if (!given.includes('{') || hasPlaceholder(given)) return { text: given, problems };
  const [mustache, path] = /\{\{\s*([\p{L}_$][\p{L}\p{N}_$.]*)\s*\}\}/u.exec(given) ?? [];
  // In a format, two braces stand for one.
  if (
    mustache &&
    !knownExtension(path) &&
    !splitText(given).some((piece) => typeof piece !== 'string' && piece.markup.includes(mustache))
  )
    problems.push({
      message: `${mustache} has two pairs of braces. Write {Binding ${path}}, or add x:Literal if it is text.`,
    });
  const text = readOpenings(given, problems);
  return { text: hasExtension(text) ? readQuotes(text, problems) : text, problems };
}

/** Reads an attribute's value. An extension that opens it and is unknown or malformed is an error already. */
export function readingOfValue(name: string, given: string): Reading {
  if (!given.includes('{') || given.startsWith('{}') || hasPlaceholder(given)) return { text: given, problems: [] };
  const { text, problems } = readingOfText(given);
  if (/^\{(?!\{)/.test(text)) return { text, problems: problems.filter(({ isMended }) => isMended) };
  // What a data attribute holds is for other code to read.
  if (/^data-(?!testid$)/.test(name)) return { text: given, problems: [] };
  if (problems.length || !hasExtension(text)) return { text: given, problems };
  // A space before the brace makes the value text, as {} does.
  if (/^\{.*\}$/s.test(text.trim())) return { text: given, problems: [] };
  const cure = /^[‘“„]/.test(text)
    ? 'Put straight quotes round it.'
    : "Make the whole value one binding, with the other text in its StringFormat='…{0}…'.";
  return {
    text: given,
    problems: [{ message: `the extension in it is not read, since it does not open the value. ${cure}` }],
  };
}
