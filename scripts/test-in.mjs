// Runs the browser suite in the browser named first. The other arguments, such as --files, go to the test runner.
import { spawnSync } from 'node:child_process';
import { root } from './project.mjs';
import { binOf } from './run.mjs';

const [browser, ...args] = process.argv.slice(2);
const env = { ...process.env, XAMLET_BROWSER: browser };
const runner = binOf('@web/test-runner', 'wtr');
process.exitCode = spawnSync(process.execPath, [runner, ...args], { cwd: root, env, stdio: 'inherit' }).status ?? 1;
