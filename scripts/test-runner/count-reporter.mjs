/** The closing line of every test run. */
export function formatCounts({ passed, failed, skipped }) {
  return `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`;
}

function testsOf(suite) {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : [];
}

/** Ends the run with `N passed, N failed`. A file that did not load, start or finish counts as a failure. */
export function countReporter() {
  return {
    start({ sessions }) {
      process.once('exit', () => {
        let passed = 0;
        let failed = 0;
        let skipped = 0;
        for (const session of sessions.all()) {
          const tests = testsOf(session.testResults);
          const failures = tests.filter((test) => !test.passed && !test.skipped).length;
          passed += tests.filter((test) => test.passed).length;
          skipped += tests.filter((test) => test.skipped).length;
          failed += failures || (session.passed ? 0 : 1);
        }
        if (failed) process.exitCode = 1;
        console.log(formatCounts({ passed, failed, skipped }));
      });
    },
  };
}
