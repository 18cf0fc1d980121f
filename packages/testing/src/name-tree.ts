import { ownClaim, testIdOn } from '@xamlet/names';
import { elementsBelow } from './elements-below.js';
import { native } from './native.js';

/**
 * The test ids at and below `root`, one a line and indented as their elements are nested, to keep as a snapshot. An
 * `x:Name` that the id does not show follows in brackets.
 */
export function nameTree(root: ParentNode = document): string {
  const depths = new Map<Node | null, number>();
  const lines: string[] = [];
  for (const element of elementsBelow(root)) {
    const parent = native(element).parentNode;
    const depth = depths.get(parent instanceof ShadowRoot ? parent.host : parent) ?? 0;
    const id = testIdOn(native(element));
    const name = ownClaim(element)?.assigned;
    depths.set(element, id ? depth + 1 : depth);
    if (id) lines.push('  '.repeat(depth) + id + (name && !`.${id}`.endsWith(`.${name}`) ? ` (${name})` : ''));
  }
  return lines.join('\n');
}
