import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { root } from '../scripts/project.mjs';
import { binOf } from '../scripts/run.mjs';
import { recipe, writeTemporary } from './frameworks-support.mjs';

test('views, controls and the manual’s example pass under Vitest, in jsdom and in happy-dom', () => {
  writeTemporary('greeting.spec.js', recipe('greeting.spec.js'));
  const report = writeTemporary('vitest.json', '');
  const flags = [
    '--config=e2e/vitest/vitest.config.mjs',
    '--reporter=default',
    '--reporter=json',
    `--outputFile=${report}`,
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, [binOf('vitest'), 'run', ...flags], {
    cwd: root,
    encoding: 'utf8',
  });
  assert.equal(status, 0, stdout + stderr);
  // jsdom prints what it has not implemented, and does not throw.
  assert.doesNotMatch(stderr, /Xamlet |Error|not implemented/i);
  const files = JSON.parse(readFileSync(report, 'utf8')).testResults.map(({ name }) => /(\w+)\.spec/.exec(name)[1]);
  assert.deepEqual(files.sort(), ['core', 'core', 'greeting', 'greeting', 'views', 'views']);
});
