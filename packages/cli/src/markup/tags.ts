import { looseName } from '@xamlet/properties';
import type { SourceText } from '../files/source-file.js';

/** A stretch of a file. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Attribute extends Span {
  /** In lower case, as HTML reads it. */
  readonly name: string;
  readonly value: string;
}

export interface TextSpan extends Span {
  readonly text: string;
}

/** An element as HTML's parser has made it. A template's content is its children. */
export class Tag {
  readonly children: Tag[] = [];
  readonly texts: TextSpan[] = [];
  /** Where its end tag starts, if it has one. */
  endTag: number | undefined;
  /** For the root of an `xaml` literal: where in its script that starts. */
  literalAt: number | undefined;
  isForeign = false;

  constructor(
    readonly source: SourceText,
    readonly name: string,
    readonly parent: Tag | undefined,
    /** That of its start tag. It is empty for one that the parser has implied. */
    readonly span: Span,
    readonly attributes: readonly Attribute[],
  ) {}

  /** Case and dashes don't count, as they don't for a property's name. */
  attribute(name: string): Attribute | undefined {
    const wanted = looseName(name);
    return this.attributes.find((attribute) => looseName(attribute.name) === wanted);
  }

  get(name: string): string | undefined {
    return this.attribute(name)?.value;
  }

  has(name: string): boolean {
    return !!this.attribute(name);
  }

  get isTemplate(): boolean {
    return this.name === 'template';
  }

  /** The nearest of itself and the tags around it that passes a test. */
  closest(test: (tag: Tag) => boolean): Tag | undefined {
    return test(this) ? this : this.parent?.closest(test);
  }

  /** Itself and all in it, parents first. */
  get subtree(): Tag[] {
    const all: Tag[] = [];
    for (const stack: Tag[] = [this]; stack.length;) {
      const tag = stack.pop()!;
      all.push(tag);
      for (const child of tag.children.toReversed()) stack.push(child);
    }
    return all;
  }

  /** Enough of an Element for the run time's own tables. */
  get asElement(): Element {
    return { localName: this.name, hasAttribute: (name: string) => this.has(name) } as Element;
  }

  toString(): string {
    return `<${this.name}>`;
  }
}

/** An attribute's name in the case in which it is written. */
export const asWritten = ({ source }: Tag, { name, start }: Attribute): string => {
  const written = source.text.slice(start, start + name.length);
  return written.toLowerCase() === name ? written : name;
};
