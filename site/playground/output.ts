// The panes beside the result. All that the frame reports is shown as text.
import { byId, element } from './dom.js';
import type { Report } from './protocol.js';

// The frame's code can send any amount.
const MAX_LINES = 500;
const MAX_LENGTH = 20_000;

const LABELS: Partial<Record<Report['kind'], string>> = { warning: 'Warning', error: 'Error', hint: 'Hint' };

const shortened = (text: string): string => (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text);

function addLine(list: HTMLElement, { kind, text }: Report): void {
  const count = list.childElementCount;
  const label = LABELS[kind];
  if (count < MAX_LINES) list.append(element('li', kind, label ? element('b', '', `${label} `) : '', shortened(text)));
  else if (count === MAX_LINES) list.append(element('li', 'warning', `Only the first ${MAX_LINES} lines are shown.`));
}

export function showOutput(report: Report): void {
  const { kind, text } = report;
  if (kind === 'test-ids') byId('test-ids').textContent = shortened(text);
  else addLine(byId(kind === 'diagnostic' || kind === 'hint' ? 'diagnostics' : 'console'), report);
}

export function clearOutput(): void {
  for (const id of ['test-ids', 'diagnostics', 'console']) byId(id).replaceChildren();
}
