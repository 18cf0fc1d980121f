import { Linter } from 'eslint';
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import typescript from 'typescript-eslint';
import { importRule } from '../scripts/import-rule.mjs';
import { root } from '../scripts/project.mjs';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: typescript.parser },
  plugins: { xamlet: { rules: { imports: importRule } } },
  rules: { 'xamlet/imports': 'error' },
};

const faultsOf = (file, code) =>
  new Linter({ cwd: root }).verify(code, config, join(root, file)).map(({ messageId }) => messageId);

test('the linter keeps features and Lit out of the core', () => {
  assert.deepEqual(faultsOf('src/core.ts', `import '@xamlet/features/forms';`), ['core']);
  assert.deepEqual(faultsOf('src/core.ts', `import './features/forms.js';`), ['core']);
  assert.deepEqual(faultsOf('packages/templates/src/a.ts', `import { Style } from '@xamlet/features';`), ['order']);
  assert.deepEqual(faultsOf('packages/features/src/a.ts', `import { html } from 'lit';`), ['lit']);
  assert.deepEqual(faultsOf('packages/lit/src/a.ts', `import '@xamlet/features/forms';`), []);
});

test('the linter finds a circle that only types close', () => {
  const file = 'packages/reactive/src/tracking/notifier.ts';
  assert.deepEqual(faultsOf(file, `import type { Effect } from './effect.js';`), ['circle']);
  assert.deepEqual(faultsOf(file, `import type { DoNothing } from '../sentinels.js';`), []);
});
