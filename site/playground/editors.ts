import { css } from '@codemirror/lang-css';
import { html } from '@codemirror/lang-html';
import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import { element } from './dom.js';
import { MARKUP, SCRIPT, type Files } from './link.js';

/** The colours are in the style sheet, which has them for light and dark. */
const highlighting = HighlightStyle.define([
  { tag: [tags.keyword, tags.tagName], color: 'var(--code-keyword)' },
  { tag: [tags.string, tags.regexp], color: 'var(--code-string)' },
  { tag: [tags.attributeName, tags.number, tags.bool, tags.null, tags.className], color: 'var(--code-name)' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
]);

const TITLES: Record<string, string> = { [MARKUP]: 'Markup', [SCRIPT]: 'Script' };

function languageOf(name: string): Extension {
  if (name.endsWith('.js')) return javascript();
  return name.endsWith('.css') ? css() : html();
}

/** An editor for each file. Tab leaves an editor, as it does any other control. */
export class Editors {
  readonly #host: HTMLElement;
  readonly #onEdit: () => void;
  #views = new Map<string, EditorView>();

  constructor(host: HTMLElement, onEdit: () => void) {
    this.#host = host;
    this.#onEdit = onEdit;
  }

  get files(): Files {
    return Object.fromEntries([...this.#views].map(([name, view]) => [name, view.state.doc.toString()]));
  }

  /** The editor that has the focus. */
  get focused(): EditorView | undefined {
    return [...this.#views.values()].find((view) => view.hasFocus);
  }

  show(files: Files): void {
    for (const view of this.#views.values()) view.destroy();
    this.#host.replaceChildren();
    this.#views = new Map(Object.entries(files).map(([name, text]) => [name, this.#add(name, text)]));
  }

  #add(name: string, text: string): EditorView {
    const title = TITLES[name] ?? name;
    const heading = element('h2', '', title);
    if (title !== name) heading.append(' ', element('small', '', name));
    const pane = element('section', 'pane', heading);
    this.#host.append(pane);
    return new EditorView({
      parent: pane,
      doc: text,
      extensions: [
        basicSetup,
        languageOf(name),
        syntaxHighlighting(highlighting),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': title, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && this.#onEdit()),
      ],
    });
  }
}
