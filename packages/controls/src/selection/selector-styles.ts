import { css } from 'lit';

export const SELECTOR_STYLES = css`
  :where(xaml-list-box, xaml-tree-view, .xaml-children, .xaml-tabs):where(:not([hidden])) {
    display: flex;
    flex-direction: column;
  }
  :where(xaml-list-box, .xaml-tabs):where([aria-orientation='horizontal']) {
    flex-direction: row;
  }
  :where(xaml-list-box, xaml-tree-view) {
    overflow: auto;
    border: 1px solid var(--xaml-line, #8888);
    border-radius: 0.375em;
  }
  :where(xaml-list-box, xaml-tree-view, .xaml-children) > :where(.xaml-group) {
    display: flex;
    flex: none;
    flex-direction: inherit;
  }
  :where(.xaml-group-header) {
    flex: none;
    margin: 0;
    padding: 0.35em 0.7em 0.2em;
    font-size: 0.85em;
    font-weight: 600;
  }
  :where(.xaml-item) {
    flex: none;
    padding: 0.25em 0.6em;
    outline-offset: -2px;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }
  :where(.xaml-item:hover) {
    background: #8882;
  }
  :where(.xaml-item[aria-selected='true']) {
    --xaml-mark: var(--xaml-accent, #3b82f6);
    background: color-mix(in srgb, var(--xaml-mark) 22%, transparent);
    box-shadow: inset 3px 0 var(--xaml-mark);
  }
  :where(
    .xaml-item[aria-disabled='true' i],
    [aria-disabled='true'] > .xaml-item,
    [aria-disabled='true'] > .xaml-group > .xaml-item
  ) {
    opacity: 0.5;
  }
  @media (forced-colors: active) {
    .xaml-item[aria-selected='true'] {
      forced-color-adjust: none;
      &,
      * {
        background: Highlight !important;
        color: HighlightText !important;
      }
    }
  }
`;
