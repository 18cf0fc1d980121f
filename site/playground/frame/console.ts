import { describe } from './describe.js';
import { withFileNames } from './files.js';
import { send } from './send.js';
import { repeatsDiagnostic } from './xamlet-reports.js';

/** A loop that logs would bury the error that ends it. */
const MAX_WRITES = 300;

const KINDS = {
  log: 'log',
  info: 'log',
  debug: 'log',
  dir: 'log',
  table: 'log',
  warn: 'warning',
  error: 'error',
} as const;

/** Says where in the files an error was thrown, given its stack or address. */
function placeIn(trace: string): string {
  const [, file, line] = /(?:^|[\s(@])([\w/-]+\.js):(\d+)/.exec(withFileNames(trace)) ?? [];
  return file ? ` (${file}, line ${line})` : '';
}

function reportError(error: unknown, address = ''): void {
  const stack = error instanceof Error ? error.stack : '';
  send('error', withFileNames(describe(error)) + placeIn(`${stack} ${address}`));
}

/** Reports what is written to the console, and what is thrown and not caught. */
export function reportConsole(): void {
  let count = 0;
  for (const method of Object.keys(KINDS) as (keyof typeof KINDS)[]) {
    const write = console[method] as (...values: unknown[]) => void;
    console[method] = (...values: unknown[]): void => {
      count++;
      if (count === MAX_WRITES + 1) send('warning', `Only the first ${MAX_WRITES} lines are shown.`);
      if (count > MAX_WRITES) return;
      write(...values);
      if (repeatsDiagnostic(values[0])) return;
      send(KINDS[method], values.map((value) => (typeof value === 'string' ? value : describe(value))).join(' '));
    };
  }
  addEventListener('error', ({ error, message, filename, lineno }) =>
    reportError(error ?? message, `${filename}:${lineno}`),
  );
  addEventListener('unhandledrejection', ({ reason }) => reportError(reason));
  // A script that can't be fetched throws nothing, and its event does not bubble.
  document.addEventListener(
    'error',
    ({ target }) => {
      if (target instanceof HTMLScriptElement)
        send('error', 'A script, or a file that it imports, could not be loaded.');
    },
    { capture: true },
  );
}
