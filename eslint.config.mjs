import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRule } from './scripts/import-rule.mjs';

const unused = { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true };

const typedRules = {
  '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
  '@typescript-eslint/await-thenable': 'error',
  '@typescript-eslint/no-floating-promises': 'error',
  '@typescript-eslint/no-import-type-side-effects': 'error',
  '@typescript-eslint/no-unnecessary-type-assertion': 'error',
};

export default defineConfig(
  globalIgnores(['**/dist/', 'lib/', 'packages/*/lib/', '**/temp/', '.nx/']),
  js.configs.recommended,
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  {
    languageOptions: { globals: globals.browser },
    plugins: { xamlet: { rules: { imports: importRule } } },
    settings: { wc: { elementBaseClasses: ['LitElement', 'FrameworkElement'] } },
    rules: {
      'xamlet/imports': 'error',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      'no-unused-vars': ['error', unused],
      'no-var': 'error',
      'prefer-const': ['error', { ignoreReadBeforeAssign: true }],
      // Lit's base classes always have the callbacks.
      'wc/guard-super-call': 'off',
    },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', unused],
      // A walk up a tree or a chain starts at `this`.
      '@typescript-eslint/no-this-alias': 'off',
    },
  },
  {
    files: ['src/**/*.ts', 'packages/*/src/**/*.ts'],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      ...typedRules,
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ExportNamedDeclaration > VariableDeclaration > VariableDeclarator > NewExpression[callee.name=/^(Weak)?(Map|Set)$/]',
          message: 'Export functions that say what may be done with it or, for a higher package to fill, a slot.',
        },
        {
          selector:
            ':not(ExpressionStatement, ArrowFunctionExpression, ForStatement) > AssignmentExpression[operator="="]',
          message: 'Give an assignment a statement of its own.',
        },
      ],
    },
  },
  {
    files: ['site/**/*.ts'],
    languageOptions: { parserOptions: { project: './site/tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: typedRules,
  },
  // These run in Node, and hand functions to a page.
  { files: ['**/*.mjs', 'e2e/**', 'bench/**'], languageOptions: { globals: globals.node } },
  {
    files: ['packages/*/test/**', 'test-types/**'],
    languageOptions: { globals: { ...globals.mocha, gc: 'readonly' } },
    rules: {
      // Chai's assertions, and checks of types, are bare expressions.
      '@typescript-eslint/no-unused-expressions': 'off',
      'no-restricted-properties': [
        'error',
        ...['it', 'describe'].map((object) => ({ object, property: 'only', message: 'It hides the other tests.' })),
      ],
    },
  },
  { files: ['test-types/**'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
);
