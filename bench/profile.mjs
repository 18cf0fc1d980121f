// Records CPU profiles, writes them for Chrome's DevTools, and prints their top functions.
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { SourceMap } from 'node:module';
import { dirname, join } from 'node:path';
import { root } from '../scripts/project.mjs';
import { figure, table } from './report.mjs';

const NOT_SCRIPT = /^\((idle|program|root)\)$/;

export async function record({ session }, action) {
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 200 });
  await session.send('Profiler.start');
  await action();
  return (await session.send('Profiler.stop')).profile;
}

const keyOf = ({ functionName, url, lineNumber, columnNumber }) => [functionName, url, lineNumber, columnNumber].join();

/** One profile that has the samples of all, end to end, in one call tree. */
function merge(profiles) {
  const merged = { nodes: [], samples: [], timeDeltas: [], startTime: 0, endTime: 0 };
  const byPlace = new Map();
  for (const { nodes, samples, timeDeltas } of profiles) {
    const byId = new Map(nodes.map((node) => [node.id, node]));
    const newIds = new Map();
    const add = ({ id, callFrame, children = [] }, parent) => {
      const place = `${parent?.id} ${keyOf(callFrame)}`;
      if (!byPlace.has(place)) {
        const node = { id: merged.nodes.length + 1, callFrame, children: [] };
        byPlace.set(place, node);
        merged.nodes.push(node);
        parent?.children.push(node.id);
      }
      newIds.set(id, byPlace.get(place).id);
      for (const child of children) add(byId.get(child), byPlace.get(place));
    };
    add(nodes[0]);
    samples.forEach((id, at) => {
      // The time before the first sample is the profiler's own start.
      const delta = at ? timeDeltas[at] : 0;
      merged.samples.push(newIds.get(id));
      merged.timeDeltas.push(delta);
      merged.endTime += delta;
    });
  }
  return merged;
}

/** The microseconds of each function. A recursive call is counted once in its total. */
function functionsOf({ nodes, samples, timeDeltas }) {
  const selfOf = new Map();
  samples.forEach((id, at) => selfOf.set(id, (selfOf.get(id) ?? 0) + (timeDeltas[at + 1] ?? 0)));
  const functions = new Map();
  const visit = ({ id, callFrame, children }, callers) => {
    const key = keyOf(callFrame);
    if (!functions.has(key)) functions.set(key, { callFrame, self: 0, total: 0 });
    const self = selfOf.get(id) ?? 0;
    const total = children.reduce((sum, child) => sum + visit(nodes[child - 1], [...callers, key]), self);
    functions.get(key).self += self;
    if (!callers.includes(key)) functions.get(key).total += total;
    return total;
  };
  visit(nodes[0], []);
  return [...functions.values()];
}

/** Gives a function that finds a call frame's file and line in the source. */
function locator(pages) {
  const maps = new Map();
  const mapOf = (path) => {
    const text = pages[path] ?? (existsSync(join(root, path)) && readFileSync(join(root, path), 'utf8'));
    return text ? new SourceMap(JSON.parse(text)) : undefined;
  };
  return ({ url, lineNumber, columnNumber }) => {
    if (!url.startsWith('http') || lineNumber < 0) return '';
    const { pathname } = new URL(url);
    if (!maps.has(pathname)) maps.set(pathname, mapOf(`${pathname}.map`));
    const { originalSource, originalLine } = maps.get(pathname)?.findEntry(lineNumber, columnNumber) ?? {};
    return originalSource ? `${originalSource.replace(/^(\.\.\/)+/, '')}:${originalLine + 1}` : pathname;
  };
}

export async function reportProfile(title, profiles, { pages, top }) {
  const profile = merge(profiles);
  const name = title.toLowerCase().replaceAll(',', '').replaceAll(' ', '-');
  const file = join(root, 'temp', 'profiles', `${name}.cpuprofile`);
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, JSON.stringify(profile));

  const all = functionsOf(profile);
  const functions = all.filter(({ callFrame }) => !NOT_SCRIPT.test(callFrame.functionName));
  const script = functions.reduce((sum, { self }) => sum + self, 0);
  const program = all.find(({ callFrame }) => callFrame.functionName === '(program)')?.self ?? 0;
  const milliseconds = (time) => figure(time / 1000 / profiles.length);
  const share = (time) => `${milliseconds(time)} (${Math.round((100 * time) / script)}%)`;
  const locate = locator(pages);
  const ranking = (key) =>
    table(
      [`By ${key} time`, 'Self, ms', 'Total, ms', 'Where'],
      functions
        .toSorted((a, b) => b[key] - a[key])
        .slice(0, top)
        .map(({ callFrame, self, total }) => [
          callFrame.functionName || '(anonymous)',
          share(self),
          share(total),
          locate(callFrame),
        ]),
    );
  const summary = `Means of ${profiles.length} samples: ${milliseconds(script)} ms in script and its garbage, and ${milliseconds(program)} ms in the browser's own code. ${file}`;
  console.log([`### ${title}`, summary, ranking('self'), `${ranking('total')}\n`].join('\n\n'));
}
