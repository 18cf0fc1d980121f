import { parentOf } from '@xamlet/properties';

/** A target, its parent, and so on to the top, through shadow roots. */
export function ancestorsOf(target: object): object[] {
  const nodes: object[] = [];
  for (let node: object | null = target; node; node = parentOf(node)) nodes.push(node);
  return nodes;
}
