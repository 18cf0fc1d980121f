import { css, type CSSResult } from 'lit';

export const inspectorStyles: CSSResult = css`
  /* The page's rules, even those for every element, must not reach the host. */
  :host {
    all: initial !important;
    display: contents !important;
  }
  * {
    box-sizing: border-box;
  }
  #layer {
    --back: light-dark(#fff, #1d2025);
    --raised: light-dark(#eef1f5, #2b3038);
    --line: light-dark(#c3c9d2, #4a515c);
    --muted: light-dark(#515965, #b3bac4);
    --accent: light-dark(#0b57d0, #9ec1ff);
    --chosen: light-dark(#dbe7fd, #263c5e);
    inset: 0;
    width: auto;
    height: auto;
    padding: 0;
    border: 0;
    overflow: hidden;
    background: none;
    color-scheme: light dark;
    color: light-dark(#1b1e23, #e8eaed);
    font:
      13px/1.45 system-ui,
      sans-serif;
    pointer-events: none;
  }
  #launcher,
  #panel,
  #shield {
    position: absolute;
    pointer-events: auto;
  }
  #launcher {
    right: 12px;
    bottom: 12px;
  }
  #shield {
    inset: 0;
    cursor: crosshair;
  }
  #highlight {
    position: absolute;
    outline: 2px solid #1a73e8;
    background: #1a73e826;
  }
  #panel {
    inset: auto 0 0;
    display: flex;
    flex-direction: column;
    height: min(480px, 55%);
    border-block: 1px solid var(--line);
    background: var(--back);
  }
  #panel.top {
    inset: 0 0 auto;
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    align-items: center;
  }
  #panel > .bar {
    padding: 6px 10px;
    border-bottom: 1px solid var(--line);
    background: var(--raised);
  }
  [role='status'],
  #locator {
    flex: 1;
  }
  #panes {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 3fr) minmax(0, 6fr) minmax(0, 3fr);
    min-height: 0;
  }
  #panes > * {
    padding: 8px 10px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  #panes > * + * {
    border-left: 1px solid var(--line);
  }
  #outline {
    display: flex;
    flex-direction: column;
    gap: 6px;
  }
  @media (width < 900px) {
    #panes {
      display: block;
      overflow: auto;
    }
    #panes > * + * {
      border-top: 1px solid var(--line);
      border-left: 0;
    }
    #outline {
      height: 180px;
    }
  }
  button,
  input {
    min-width: 0;
    min-height: 26px;
    padding: 2px 8px;
    border: 1px solid var(--muted);
    border-radius: 4px;
    background: var(--back);
    color: inherit;
    font: inherit;
  }
  button,
  summary,
  [role='treeitem'] {
    cursor: pointer;
  }
  [aria-pressed='true'] {
    background: var(--accent);
    color: var(--back);
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  [role='tree'] {
    flex: 1;
    overflow: auto;
  }
  [role='treeitem'] {
    width: max-content;
    min-width: 100%;
    padding: 1px 6px 1px calc((var(--level) - 1) * 12px);
  }
  [aria-selected='true'] {
    background: var(--chosen);
  }
  @media (forced-colors: active) {
    [aria-selected='true'],
    [aria-pressed='true'] {
      outline: 2px dashed;
      outline-offset: -2px;
    }
  }
  .twisty {
    display: inline-block;
    width: 14px;
    text-align: center;
  }
  [aria-expanded='false'] .twisty::before {
    content: '▸';
  }
  [aria-expanded='true'] .twisty::before {
    content: '▾';
  }
  [role='treeitem'],
  dd,
  tbody,
  #locator {
    font:
      12px/1.6 ui-monospace,
      monospace;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0 12px;
    align-items: baseline;
    margin: 0 0 6px;
  }
  dd,
  p {
    margin: 0;
  }
  #element > p,
  table {
    margin-top: 8px;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  caption,
  summary {
    font-weight: 600;
    text-align: left;
  }
  th,
  td {
    padding: 2px 8px 2px 0;
    border-bottom: 1px solid var(--line);
    font-weight: normal;
    text-align: left;
    vertical-align: top;
  }
  .child {
    padding-left: 14px;
  }
  thead th:nth-child(4) {
    width: 36%;
  }
  ::placeholder,
  .muted,
  dt,
  thead {
    color: var(--muted);
  }
  .fault {
    color: light-dark(#b3261e, #ffb4ab);
  }
  summary {
    padding-block: 3px;
  }
  ul {
    margin: 0 0 6px;
    padding: 0;
    list-style: none;
  }
  li {
    margin-bottom: 4px;
  }
  li button {
    width: 100%;
    border-color: var(--line);
    background: var(--raised);
    text-align: left;
  }
`;
