import type * as Xamlet from 'xamlet';
import type * as Testing from 'xamlet/testing';
import { load } from './modules.js';
import { send } from './send.js';

/** How often the test ids are read, in milliseconds. No observer sees into every shadow root. */
const INTERVAL = 300;

let latestMessage: string | undefined;

/** Whether a console line is Xamlet's own copy of the diagnostic that was just reported. */
export const repeatsDiagnostic = (line: unknown): boolean =>
  !!latestMessage && typeof line === 'string' && line.endsWith(latestMessage);

export function reportDiagnostics(entry: 'xamlet' | 'xamlet/core'): void {
  load<typeof Xamlet>(entry).diagnostics$.subscribe(({ code, message, isHint }) => {
    latestMessage = message;
    send(isHint ? 'hint' : 'diagnostic', `${code}: ${message}`);
  });
}

/** Reports the test ids once the page has settled, and from then on whenever they change. */
export async function reportTestIds(): Promise<void> {
  const { nameTree, whenSettled } = load<typeof Testing>('xamlet/testing');
  let reported = '';
  const report = (): void => {
    const tree = nameTree();
    if (tree !== reported) send('test-ids', tree);
    reported = tree;
  };
  setInterval(report, INTERVAL);
  // A page that stays busy is no error.
  await whenSettled().catch(() => undefined);
  report();
}
