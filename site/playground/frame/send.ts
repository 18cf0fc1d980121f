import type { Report } from '../protocol.js';

// A script may declare a global `parent` of its own.
const playground = parent;

export function send(kind: Report['kind'], text = ''): void {
  playground.postMessage({ kind, text } satisfies Report, '*');
}
