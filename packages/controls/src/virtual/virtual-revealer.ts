import { drawnAround, groupHeadersOf, type Revealer } from '@xamlet/features';
import { qualifierOf, scopeAround } from '@xamlet/names';
import { generatorOf, type TemplateInstance } from '@xamlet/templates';
import { groupOfName, indexOfName } from './find-by-name.js';
import type { VirtualGenerator } from './virtual-generator.js';

/** Finds test ids among the items of a control that draws only some, and brings its rows into view. */
export const virtualRevealer = (control: Element, scrollToIndex: (index: number) => unknown): Revealer => ({
  async *search(testId): AsyncGenerator<Element | undefined> {
    const list = generatorOf(control) as VirtualGenerator | undefined;
    if (!list || !testId.startsWith(qualifierOf(scopeAround(control)))) return;
    const index = groupOfName(control, testId)?.start ?? indexOfName(list, testId);
    if (index < 0) return;
    yield control;
    await scrollToIndex(index);
    yield undefined;
  },
  show(descendant): unknown {
    const { rows = [] } = generatorOf(control) ?? {};
    const headers = [...(groupHeadersOf(control)?.headers ?? [])];
    const holds = ({ container }: TemplateInstance): boolean => drawnAround(descendant).includes(container as Element);
    const label = headers.find(([, header]) => holds(header))?.[0];
    const run = groupHeadersOf(control)?.runs.find(({ opened }) => opened.some((group) => group.label === label));
    const index = run?.start ?? rows.find(holds)?.index;
    return index !== undefined && scrollToIndex(index);
  },
});
