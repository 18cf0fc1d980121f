import { formatCounts } from './count-reporter.mjs';

/** A reporter for `node --test` that prints only the closing count. */
export default async function* nodeCountReporter(events) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for await (const { type, data } of events) {
    if (type !== 'test:pass' && type !== 'test:fail') continue;
    if (data.skip || data.todo) counts.skipped++;
    else if (type === 'test:pass') counts.passed += data.details.type === 'suite' ? 0 : 1;
    else counts.failed += data.details.error?.failureType === 'subtestsFailed' ? 0 : 1;
  }
  yield `\n${formatCounts(counts)}\n`;
}
