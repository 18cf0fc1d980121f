import { nearMatches } from '@xamlet/features';

const LISTED = 8;

export const shortList = (texts: readonly string[]): string =>
  texts.slice(0, LISTED).join(', ') + (texts.length > LISTED ? ` and ${texts.length - LISTED} more` : '');

const lastStep = (id: string): string => id.slice(id.lastIndexOf('.') + 1);

/** A sentence on what a name or a test id that was not found may have been meant to be. `label` says which it is. */
export function hintAtMiss(text: string, known: readonly string[], label: string): string {
  // A qualifier that is missing or wrong is as common as a slip of the keys.
  const steps = new Set([lastStep(text), ...nearMatches(lastStep(text), known.map(lastStep))]);
  const near = [...new Set([...nearMatches(text, known), ...known.filter((other) => steps.has(lastStep(other)))])];
  if (near.length) return `Near matches: ${shortList(near)}.`;
  return known.length
    ? `The ${label}s are: ${shortList(known)}.`
    : `Nothing has a ${label} yet: await whenSettled() first.`;
}
