import assert from 'node:assert/strict';
import { test } from 'node:test';
import { breakingChanges } from '../scripts/api/compatibility.mjs';
import { readText } from '../scripts/project.mjs';

const released = readText('api/released/0.1.0/xamlet.api.md');

/** The problems that are found after each `[before, after]` replacement in the released report. */
function problemsAfter(edits) {
  const current = edits.reduce((text, [before, after]) => {
    assert.ok(text.includes(before), before);
    return text.replaceAll(before, after);
  }, released);
  return breakingChanges(released, current);
}

test('the API check finds each way of removing or narrowing a signature', () => {
  const breaks = {
    'batch is no longer': ['export function batch<', 'function batch<'],
    'parsePath ': ['parsePath(text: string)', "parsePath(text: 'A')"],
    'refreshTree ': ['refreshTree(root: object)', 'refreshTree(root: object, depth: number)'],
    'ItemKeyProperty ': ['ItemKeyProperty: DependencyProperty<string | null>', 'ItemKeyProperty: object'],
    'BindingMode ': ["| 'OneTime' | 'OneWayToSource'", "| 'OneWayToSource'"],
    'ObservableCollection: removeAt': ['    removeAt(index: number): void;', ''],
    'ObservableCollection: addRange': ['addRange(items: Iterable<T>)', 'addRange(items: T[])'],
    'ObservableCollection: constructor': ['constructor(items?: Iterable<T>)', 'constructor(items: Iterable<T>)'],
    'CollectionView: set isLive': ['    set isLive(isLive: boolean);', ''],
    'Configuration: strict': ['strict?: boolean', 'strict?: true'],
    'Command ': ['    execute(parameter: Parameter): unknown;', '    execute(parameter: Parameter): unknown; id: 1;'],
    'XamlListBox extends Selector': ['class XamlListBox extends Selector', 'class XamlListBox'],
  };
  const problems = problemsAfter(Object.values(breaks));
  const missed = Object.keys(breaks).filter((start) => !problems.some((problem) => problem.startsWith(start)));
  assert.deepEqual(missed, []);
});

test('the API check lets a signature grow, and a private type be renamed', () => {
  const problems = problemsAfter([
    ['refreshTree(root: object)', 'refreshTree(root: object | null, depth?: number)'],
    ["| 'OneTime' |", "| 'OneTime' | 'Twice' |"],
    ['    removeAt(index: number): void;', '    removeAt(index: number | string): void; sort(): void;'],
    ['    strict?: boolean;', '    strict?: boolean; quiet?: boolean;'],
    ['ItemSelector', 'ItemReader'],
  ]);
  assert.deepEqual(problems, []);
});

test('the API check of another entry knows the types of the main one, and tells unknown ones apart', () => {
  const report = (code) => `\`\`\`ts\n${code}\n\`\`\``;
  const main = report('export class Base { a: 1; } export class Middle extends Base { b: 1; } export class Other {}');
  const problemsOf = (before, after) => breakingChanges(report(before), report(after), main).length;
  assert.equal(problemsOf('export class List extends Base {}', 'export class List extends Middle {}'), 0);
  assert.equal(problemsOf('export class List extends Base {}', 'export class List extends Other {}'), 1);
  assert.equal(problemsOf('export function f(a: Page): void;', 'export function f(a: Page, b?: 1): void;'), 0);
  assert.equal(problemsOf('export function f(a: Page): void;', 'export function f(a: Frame): void;'), 1);
});
