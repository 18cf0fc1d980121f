import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { fileURLToPath } from 'node:url';
import { freePort } from './scripts/free-port.mjs';
import { countReporter } from './scripts/test-runner/count-reporter.mjs';
import { launcherFor } from './scripts/test-runner/launchers.mjs';
import { bundledRxjs, jsonModules, publicEntries } from './scripts/test-runner/sources.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default {
  rootDir: here('.'),
  files: 'packages/*/test/**/*.test.{js,ts}',
  hostname: '127.0.0.1',
  port: await freePort(),
  browsers: [await launcherFor(process.env.XAMLET_BROWSER ?? 'chromium')],
  // Focus and real key presses need the page to be the only one.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 20_000 } },
  nodeResolve: { exportConditions: ['xamlet-source', 'browser'] },
  middleware: [jsonModules],
  plugins: [
    publicEntries(!!process.env.XAMLET_BUILT),
    bundledRxjs(),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: here('tsconfig.base.json') }),
  ],
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  reporters: [defaultReporter({ reportTestProgress: process.argv.includes('--watch') }), countReporter()],
};
