import { css } from 'lit';

export const COMBO_STYLES = css`
  :where(xaml-combo-box:not([hidden])) {
    display: inline-flex;
    box-sizing: border-box;
    width: 14em;
    max-width: 100%;
    border: 1px solid var(--xaml-line, #8888);
    border-radius: 0.375em;
    background: Field;
    color: FieldText;
    vertical-align: middle;
    text-align: start;
  }
  :where(xaml-combo-box:has(> .xaml-field:focus)) {
    outline: 2px solid var(--xaml-accent, #3b82f6);
    outline-offset: -1px;
  }
  :where(xaml-combo-box:disabled) {
    opacity: 0.5;
  }
  :where(xaml-combo-box:has(> [aria-invalid='true'])) {
    border-color: var(--xaml-error, #d92d20);
    outline-color: var(--xaml-error, #d92d20);
  }
  xaml-combo-box > .xaml-field {
    flex: 1;
    box-sizing: content-box;
    width: 0;
    min-height: 1lh;
    margin: 0;
    padding: 0.3em 0.6em;
    overflow: hidden;
    border: none;
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  :where(div.xaml-field) {
    align-content: center;
    cursor: default;
    &:empty::before {
      content: attr(data-placeholder);
      opacity: 0.7;
    }
  }
  :where(.xaml-opener) {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.8em;
    cursor: default;
    &::before {
      content: '';
      width: 0.65em;
      border-top: 0.4em solid;
      clip-path: polygon(0 0, 100% 0, 50% 100%);
    }
  }
  :where(.xaml-drop-down) {
    box-sizing: border-box;
    width: anchor-size(width);
    min-width: 8em;
    max-width: 100vw;
    max-height: min(18em, 45vh);
    margin: 2px 0;
    padding: 0;
    overflow: hidden auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
    border: 1px solid var(--xaml-line, #8888);
    border-radius: 0.375em;
    background: var(--xaml-surface, Canvas);
    color: CanvasText;
    box-shadow: 0 4px 14px #0003;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  :where(.xaml-drop-down .xaml-item:not([hidden])) {
    display: block;
    min-height: 1lh;
    margin: 0;
    box-sizing: content-box;
  }
  :where(.xaml-drop-down .xaml-group-header:not([hidden])) {
    display: block;
  }
  .xaml-item[xaml-filtered] {
    display: none !important;
  }
  :where(.xaml-item.xaml-active) {
    outline: 2px solid var(--xaml-accent, #3b82f6);
  }
  @media (forced-colors: active) {
    .xaml-active[aria-selected='true'] {
      outline-color: HighlightText;
    }
  }
`;
