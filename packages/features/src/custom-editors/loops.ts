import type { Expression } from '@xamlet/binding';
import { isCustom, isElement, isUndefined } from '@xamlet/dom';
import { unsettled } from '@xamlet/reactive';
import { rendersOf } from './renders.js';

const ROUND_LIMIT = 100;

/** What a binding has heard from its element in this task. */
interface Rounds {
  count: number;
  /** Whether this microtask has been counted. */
  isCounted: boolean;
  /** The value that the element last offered. */
  offered: unknown;
}

const roundsInTask = new Map<Expression, Rounds>();

/**
 * Whether an element and its source are answering each other without end. Renders run in microtasks, so the update
 * queue sees each round as a change of its own, and the page would never get a turn. Reports it, if so.
 */
export function isLooping(writer: Expression, value: unknown): boolean {
  const { target } = writer;
  if (!isElement(target) || !isCustom(target) || isUndefined(target)) return false;
  if (!roundsInTask.size) setTimeout(() => roundsInTask.clear());
  const rounds = roundsInTask.get(writer) ?? { count: 0, isCounted: false, offered: value };
  const isAnswer = rendersOf(target).isRendering || !Object.is(writer.value, rounds.offered);
  roundsInTask.set(writer, rounds);
  rounds.offered = value;
  if (isAnswer && !rounds.isCounted) {
    rounds.count++;
    rounds.isCounted = true;
    queueMicrotask(() => (rounds.isCounted = false));
  }
  if (rounds.count <= ROUND_LIMIT) return false;
  writer.fail('UpdateSourceError', unsettled(), 'cycle');
  return true;
}
