import { css } from 'lit';

const PANEL = css`
  box-sizing: border-box;
  min-width: 10em;
  max-width: 96vw;
  max-height: 80vh;
  overflow: auto;
  padding: 0.25em;
  border: 1px solid var(--xaml-line, #8888);
  border-radius: 0.375em;
  background: var(--xaml-surface, Canvas);
  color: CanvasText;
`;

const SEPARATOR = css`
  ::slotted(hr) {
    align-self: stretch;
    margin: 0.25em;
    border: 0 solid var(--xaml-line, #8888);
    border-width: 1px 0 0 1px;
  }
`;

export const MENU_STYLES = css`
  :host(:not([hidden])) {
    display: flex;
    flex-direction: column;
    width: fit-content;
    ${PANEL}
  }
  :host([aria-orientation='horizontal']:not([hidden])) {
    flex-flow: row wrap;
    width: auto;
    max-width: none;
    overflow: visible;
    padding: 0;
    border: none;
    background: none;
    color: inherit;
  }
  ${SEPARATOR}
`;

export const MENU_ITEM_STYLES = css`
  :host(:not([hidden])) {
    display: block;
    flex: none;
    outline: none;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }
  :host([role='separator']) {
    margin: 0.25em;
    border: 0 solid var(--xaml-line, #8888);
    border-width: 1px 0 0 1px;
  }
  [part='row'] {
    display: flex;
    align-items: center;
    gap: 0.4em;
    padding: 0.3em 0.5em;
    border-radius: 0.25em;
    outline-offset: -2px;
    @media (pointer: coarse) {
      padding-block: 0.6em;
    }
  }
  :host([role='separator']) [part='row'],
  .in-bar > .arrow,
  .in-bar > .mark:not(.checked, .with-icon),
  .checked > slot,
  slot[hidden] {
    display: none;
  }
  .in-bar {
    padding-inline: 0.7em;
  }
  [part='row']:hover,
  :host(:focus) [part='row'],
  :host([aria-expanded='true']) [part='row'] {
    background: color-mix(in srgb, var(--xaml-accent, #3b82f6) 22%, var(--xaml-surface, Canvas));
    color: CanvasText;
  }
  :host(:focus-visible) [part='row'] {
    outline: 2px solid var(--xaml-accent, #3b82f6);
  }
  :host([aria-disabled='true']) [part='row'] {
    opacity: 0.5;
  }
  .label {
    flex: auto;
  }
  ::slotted([slot='gesture']) {
    margin-inline-start: 1.5em;
    opacity: 0.75;
    font-size: 0.9em;
    white-space: nowrap;
  }
  .mark,
  .arrow {
    display: grid;
    flex: none;
    place-items: center;
    width: 1em;
  }
  .checked::before,
  :host([aria-haspopup]) .arrow::before {
    content: '';
    width: 1em;
    border-top: 1em solid;
    clip-path: polygon(8% 55%, 18% 45%, 38% 65%, 82% 18%, 92% 28%, 38% 86%);
  }
  :host([role='menuitemradio']) .checked::before {
    clip-path: circle(25%);
  }
  :host([aria-haspopup]) .arrow::before {
    clip-path: polygon(40% 22%, 75% 50%, 40% 78%);
  }
  .arrow:dir(rtl) {
    scale: -1 1;
  }
  [part='submenu'] {
    ${PANEL}
    margin: 0;
    box-shadow: 0 4px 14px #0003;
    outline: none;
  }
  :not(.in-bar) + [part='submenu'] {
    margin-block: calc(-0.25em - 1px);
  }
  ${SEPARATOR}
  @media (forced-colors: active) {
    :host(:focus) [part='row'],
    :host([aria-expanded='true']) [part='row'] {
      forced-color-adjust: none;
      background: Highlight;
      color: HighlightText;
      outline-color: HighlightText;
    }
    :host([aria-disabled='true']) [part='row'] {
      opacity: 1;
      color: GrayText;
    }
  }
`;
