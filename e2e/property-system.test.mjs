// The built package in plain Node, where the heap can be measured and TypeScript's own output can be run.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import ts from 'typescript';
import { root } from '../scripts/project.mjs';

/** Runs a module that can import the package, and returns the JSON that it prints. */
const run = (code, flags = []) =>
  JSON.parse(
    execFileSync(process.execPath, [...flags, '--input-type=module', '--eval', code], { cwd: root, encoding: 'utf8' }),
  );

test('a million boolean toggles with no listener allocate nothing', () => {
  // The young generation is large enough that nothing allocated would be collected before it is counted.
  const growth = run(
    `import { BooleanBoxes, DependencyObject, DependencyProperty, setValue } from 'xamlet';
    const grown = (target, type, metadata, valueAt) => {
      const property = DependencyProperty.registerAttached('Flag', type, class {}, metadata);
      const toggle = () => { for (let at = 0; at < 1e6; at++) setValue(target, property, valueAt(at)); };
      toggle();
      gc();
      const before = process.memoryUsage().heapUsed;
      toggle();
      return process.memoryUsage().heapUsed - before;
    };
    const flag = (at) => at % 2 === 0;
    console.log(JSON.stringify({
      plain: grown({}, Boolean, {}, flag),
      boxed: grown(new DependencyObject(), Boolean, {}, (at) => BooleanBoxes.box(flag(at))),
      inheriting: grown(new DependencyObject(), Boolean, { inherits: true }, flag),
      coerced: grown({}, Boolean, { coerce: (_, value) => value }, flag),
      numbers: grown({}, Number, { coerce: (_, value) => value }, (at) => at),
    }));`,
    ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256'],
  );
  const { numbers, ...flags } = growth;
  assert.ok(numbers > 8e6, `Coerced numbers need a cell each, yet the heap grew by only ${numbers} bytes.`);
  // The smallest object would add 16 MB. What remains is the compiler's and the measurement's own.
  for (const [kind, bytes] of Object.entries(flags)) assert.ok(bytes < 5e5, `${kind}: ${bytes} bytes`);
});

test("@dependencyProperty works in TypeScript's own output", () => {
  const source = `
    import { DependencyObject, dependencyProperty, getValueSource } from 'xamlet';
    const heard: string[] = [];
    class Column extends DependencyObject {
      @dependencyProperty({ changed: () => heard.push('base'), validate: (width) => width > 0 }) accessor width = 80;
      @dependencyProperty() accessor cells = [];
    }
    class Capped extends Column {
      static { Column.WidthProperty.overrideMetadata(this, { coerce: (_, width) => Math.min(width, 100) }); }
    }
    class Wide extends Column {
      @dependencyProperty({ changed: () => heard.push('sub') }) override accessor width = 200;
    }
    const columns = [new Wide(), new Capped(), new Column()];
    const defaults = columns.map(({ width }) => width);
    const source = getValueSource(columns[0], Wide.WidthProperty).baseValueSource;
    for (const column of columns) column.width = 150;
    const lists = new Set(columns.map(({ cells }) => cells)).size;
    console.log(JSON.stringify({ defaults, source, widths: columns.map(({ width }) => width), heard, lists }));`;
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: 'es2022', module: 'esnext' } });
  assert.deepEqual(run(outputText), {
    defaults: [200, 80, 80],
    source: 'Default',
    widths: [150, 100, 150],
    heard: ['base', 'sub', 'base', 'base'],
    lists: 3,
  });
});
