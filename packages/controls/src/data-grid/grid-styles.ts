import { css } from 'lit';

export const GRID_STYLES = css`
  xaml-column,
  xaml-data-grid > .xaml-grid-content > :empty {
    display: none !important;
  }
  :where(xaml-data-grid:not([hidden])) {
    display: block;
    box-sizing: border-box;
    height: 20em;
    overflow: auto;
    overflow-anchor: none;
    container-type: inline-size;
    min-width: 0;
    width: 100%;
    border: 1px solid var(--xaml-line, #8888);
    border-radius: 0.375em;
    background: var(--xaml-surface, Canvas);
    color: CanvasText;
    isolation: isolate;
  }
  :where(.xaml-grid-content) {
    display: flex;
    flex-direction: column;
    min-height: 100%;
    > * {
      flex: none;
    }
  }
  :where(.xaml-grid-header, .xaml-grid-footer) {
    position: sticky;
    z-index: 2;
    font-weight: 600;
    --xaml-row: color-mix(in srgb, CanvasText 6%, var(--xaml-surface, Canvas));
  }
  :where(.xaml-grid-header) {
    top: 0;
    -webkit-user-select: none;
    user-select: none;
  }
  :where(.xaml-grid-footer) {
    bottom: 0;
    margin-top: auto;
    border-top: 1px solid var(--xaml-line, #8888);
  }
  :where(.xaml-grid-body) {
    --xaml-row: var(--xaml-surface, Canvas);
    * {
      scroll-margin-block: var(--xaml-cover);
    }
  }
  :where(.xaml-row) {
    display: flex;
    padding: 0;
    background: var(--xaml-row);
  }
  :where(.xaml-row.xaml-item:hover) {
    background: color-mix(in srgb, CanvasText 5%, var(--xaml-row));
  }
  :where(.xaml-row[aria-selected='true']) {
    background: color-mix(in srgb, var(--xaml-mark) 22%, var(--xaml-row));
    box-shadow: none;
  }
  :where(.xaml-cell) {
    position: relative;
    box-sizing: border-box;
    padding: 0.3em 0.6em;
    overflow: hidden;
    align-content: center;
    border-bottom: 1px solid color-mix(in srgb, var(--xaml-line, #8888) 50%, transparent);
    outline-offset: -2px;
    white-space: nowrap;
    text-overflow: ellipsis;
    min-height: calc(1lh + 0.6em + 1px);
  }
  :where(.xaml-cell:focus) {
    outline: 2px solid var(--xaml-accent, #3b82f6);
  }
  :where(.xaml-number) {
    text-align: end;
    font-variant-numeric: tabular-nums;
  }
  :where(.xaml-flag) {
    text-align: center;
  }
  :where(.xaml-flag > input) {
    margin: 0;
    vertical-align: middle;
    &:disabled {
      pointer-events: none;
    }
  }
  :where(.xaml-grid-content:not(.xaml-thawed) > * .xaml-cell:not(.xaml-frozen)) {
    &,
    * {
      scroll-margin-inline-start: var(--xaml-frozen-width);
    }
  }
  :where(.xaml-grid-content:not(.xaml-thawed) .xaml-frozen) {
    position: sticky;
    z-index: 1;
    background: inherit;
  }
  :where(.xaml-thawed .xaml-frozen) {
    position: static;
    contain: layout;
  }
  :where(.xaml-frozen:has(+ :not(.xaml-frozen))) {
    border-inline-end: 1px solid var(--xaml-line, #8888);
  }
  :where(.xaml-cell[role='columnheader']) {
    display: flex;
    align-items: center;
    gap: 0.3em;
    border-bottom-color: var(--xaml-line, #8888);
    cursor: default;
    &:where(.xaml-number) {
      flex-direction: row-reverse;
    }
    &:where(.xaml-flag) {
      justify-content: center;
    }
    > .xaml-label {
      overflow: hidden;
      text-overflow: ellipsis;
    }
  }
  :where(.xaml-sortable[role='columnheader']) {
    cursor: pointer;
  }
  :where(.xaml-unseen) {
    opacity: 0;
  }
  :where(.xaml-sort) {
    flex: none;
    font-size: 0.7em;
    &[data-direction=''] {
      display: none;
    }
    &::before {
      content: '';
      display: inline-block;
      width: 0.9em;
      border-top: 0.7em solid;
      clip-path: polygon(0 0, 100% 0, 50% 100%);
    }
    &[data-direction='ascending']::before {
      rotate: 180deg;
    }
    &::after {
      content: attr(data-place);
    }
  }
  :where(.xaml-grip) {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: 0.5em;
    cursor: col-resize;
    touch-action: none;
    &::after {
      content: '';
      position: absolute;
      inset-block: 25%;
      inset-inline-end: 0;
      border-inline-end: 1px solid var(--xaml-line, #8888);
    }
    @media (pointer: coarse) {
      width: 1em;
    }
  }
  :where(.xaml-dragged) {
    opacity: 0.5;
  }
  :where(.xaml-drop-before) {
    border-inline-start: 3px solid var(--xaml-accent, #3b82f6);
  }
  :where(.xaml-drop-after) {
    border-inline-end: 3px solid var(--xaml-accent, #3b82f6);
  }
  :where(.xaml-grid-group) {
    padding: 0.3em 0;
    border-bottom: 1px solid var(--xaml-line, #8888);
    background: color-mix(in srgb, CanvasText 3%, var(--xaml-row));
    font-size: 1em;
  }
  :where(.xaml-grid-group, .xaml-grid-empty > *) > * > :where(.xaml-label) {
    position: sticky;
    inset-inline-start: 0;
    box-sizing: border-box;
    width: 100cqi;
    padding-inline: 0.6em;
  }
  :where(.xaml-grid-empty) {
    margin-block: auto;
    padding-block: 1em;
    text-align: center;
  }
  :where(.xaml-cell-editor) {
    position: absolute;
    inset: 0;
    display: flex;
    background: var(--xaml-surface, Canvas);
    color: CanvasText;
    -webkit-user-select: text;
    user-select: text;
  }
  :where(.xaml-cell-editor > :not([popover], [type='checkbox'], button)) {
    flex: 1;
    box-sizing: border-box;
    width: auto;
    min-width: 0;
    margin: 0;
    font: inherit;
    outline-offset: -2px;
  }
  :where(.xaml-cell-editor > :is(input, textarea)) {
    padding: 0.2em calc(0.6em - 2px);
    border: 2px solid var(--xaml-accent, #3b82f6);
    outline: none;
    text-align: inherit;
    resize: none;
    &[aria-invalid] {
      border-color: var(--xaml-error, #d92d20);
    }
  }
  :where(.xaml-cell-error) {
    max-width: min(24em, 90vw);
    margin: 2px 0;
    padding: 0.25em 0.6em;
    border: 1px solid var(--xaml-error, #d92d20);
    border-radius: 0.25em;
    white-space: normal;
    text-align: start;
  }
  @media (forced-colors: active) {
    .xaml-row[aria-selected='true'] > .xaml-cell {
      outline-color: HighlightText;
    }
    .xaml-row.xaml-item > * > .xaml-cell-editor,
    .xaml-row.xaml-item > * > .xaml-cell-editor * {
      background: Field !important;
      color: FieldText !important;
    }
  }
`;
