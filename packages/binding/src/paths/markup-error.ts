/** How much of the text a message quotes on each side of the fault. */
const CONTEXT = 60;

/** A syntax error in a markup extension or a property path. */
export class MarkupError extends Error {
  /** Tells it from other errors where `instanceof` can't. */
  override readonly name = 'MarkupError';

  /** Where the fault is in the parsed text, in UTF-16 units from 0. */
  readonly position: number;

  /**
   * @param reason - What is wrong, as a sentence with no full stop.
   * @param text - The text that was being parsed.
   * @param position - Where in `text` the fault is.
   */
  constructor(reason: string, text: string, position: number) {
    const from = Math.max(0, position - CONTEXT);
    const to = position + CONTEXT;
    super(
      `${reason}, at position ${position} of "${from ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}"`,
    );
    this.position = position;
  }
}
