import { CodedError, suggest } from '@xamlet/reactive';

type Modifier = 'ctrl' | 'alt' | 'shift' | 'meta';

/** A key with its modifiers. */
export interface Gesture {
  /** As a KeyboardEvent's `key` has it, in lower case. */
  readonly key: string;
  readonly modifiers: ReadonlySet<Modifier>;
}

/** The checker reads gestures in Node, which may have no navigator. */
const isApple = (): boolean => /Mac|iPhone|iPad/.test(globalThis.navigator?.platform);

const MODIFIERS = new Map(
  Object.entries<Modifier>({
    ctrl: 'ctrl',
    control: 'ctrl',
    alt: 'alt',
    option: 'alt',
    shift: 'shift',
    meta: 'meta',
    cmd: 'meta',
    command: 'meta',
    win: 'meta',
    windows: 'meta',
  }),
);

/** Other names for keys: WPF's, and words for what an attribute's name can't hold. */
const ALIASES = new Map(
  Object.entries({
    esc: 'escape',
    return: 'enter',
    del: 'delete',
    ins: 'insert',
    back: 'backspace',
    pgup: 'pageup',
    pgdn: 'pagedown',
    up: 'arrowup',
    down: 'arrowdown',
    left: 'arrowleft',
    right: 'arrowright',
    space: ' ',
    plus: '+',
    minus: '-',
    equals: '=',
    slash: '/',
    backslash: '\\',
    comma: ',',
    period: '.',
    less: '<',
    greater: '>',
    quote: "'",
  }),
);

const NAMED =
  'enter escape tab backspace delete insert home end pageup pagedown arrowup arrowdown arrowleft arrowright contextmenu pause printscreen'.split(
    ' ',
  );

/** The gestures that have been read. */
const known: Gesture[] = [];

/** Reads a gesture such as `ctrl+shift+s`. Throws if it is none. */
export function parseGesture(text: string): Gesture {
  const fail = (problem: string): never => {
    throw new CodedError('markup-error', `"${text}" is no gesture: ${problem}`);
  };
  const words = text.toLowerCase().split(/\+(?!$)/);
  const last = words.pop()!;
  const modifiers = words.map((word) =>
    word === 'mod'
      ? isApple()
        ? 'meta'
        : 'ctrl'
      : (MODIFIERS.get(word) ?? fail(`"${word}" is none of ctrl, alt, shift, meta and mod.`)),
  );
  const key = ALIASES.get(last) ?? last;
  if (/^\S$|^ $|^f([1-9]|1\d|2[0-4])$/u.test(key) || NAMED.includes(key)) {
    known.push({ key, modifiers: new Set(modifiers) });
    return known.at(-1)!;
  }
  if (!last || MODIFIERS.has(last.replace(/\+$/, ''))) return fail('it ends without a key.');
  return fail(`no key is named "${last}".${suggest(last, [...NAMED, ...ALIASES.keys()]) || ' Write it as ctrl+s is.'}`);
}

const isOtherScript = (key: string): boolean => /^(?!\p{Script=Latin})[\p{L}\p{M}]$/u.test(key);

/** AltGr types characters. Windows reports it as Control and Alt. */
function isAltGraph(event: KeyboardEvent): boolean {
  const { key, ctrlKey, altKey } = event;
  if (isApple() || [...key].length !== 1) return false;
  return event.getModifierState('AltGraph') || (ctrlKey && altKey && !/[a-z\d ]/i.test(key) && !isOtherScript(key));
}

/** The modifiers that are held, but for those that only choose which character is typed. */
export function modifiersOf(event: KeyboardEvent): Set<Modifier> {
  const held = (['ctrl', 'alt', 'shift', 'meta'] as const).filter((name) => event[`${name}Key`]);
  return new Set(isAltGraph(event) ? held.filter((name) => name !== 'ctrl' && name !== 'alt') : held);
}

const SIGNS = new Map(
  Object.entries({
    Minus: '-',
    Equal: '=',
    BracketLeft: '[',
    BracketRight: ']',
    Backslash: '\\',
    Semicolon: ';',
    Quote: "'",
    Backquote: '`',
    Comma: ',',
    Period: '.',
    Slash: '/',
  }),
);

/**
 * What a key stands for by its place, where it types something else: in Cyrillic or Greek, with Apple's Option, with
 * Shift, or in a row of digits that needs Shift.
 */
function keyByPosition(event: KeyboardEvent): string | undefined {
  const [, letter, digit] = /^(?:Key(.)|Digit(.))$/.exec(event.code) ?? [];
  if (isAltGraph(event)) return undefined;
  const isReplaced = isOtherScript(event.key) || (event.altKey && !/^[ -~]$/.test(event.key));
  if (letter) return isReplaced ? letter.toLowerCase() : undefined;
  return digit ?? (isReplaced || event.shiftKey ? SIGNS.get(event.code) : undefined);
}

const areHeld = (held: ReadonlySet<Modifier>, wanted: ReadonlySet<Modifier>): boolean =>
  held.size === wanted.size && [...held].every((name) => wanted.has(name));

function isTyped(event: KeyboardEvent, { key, modifiers }: Gesture): boolean {
  const held = modifiersOf(event);
  // Whether a sign or a digit needs Shift depends on the layout.
  if (/^[^\p{L} ]$/u.test(key) && !modifiers.has('shift')) held.delete('shift');
  return event.key.toLowerCase() === key && areHeld(held, modifiers);
}

/** A key's place counts only if the page has no gesture for what it types. */
export const matchesGesture = (event: KeyboardEvent, gesture: Gesture): boolean =>
  isTyped(event, gesture) ||
  (keyByPosition(event) === gesture.key &&
    areHeld(modifiersOf(event), gesture.modifiers) &&
    !known.some((other) => isTyped(event, other)));
