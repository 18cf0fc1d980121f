import { CodedError, reportError } from '../diagnostics/diagnostics.js';
import { assertInChange, changeDepth, enterChange, leaveChange } from './open-changes.js';

/** Work that a change has made necessary. A task waits in at most one queue at a time. */
export interface Task {
  queued: boolean;
  /** Whom to name if the task throws or never settles. */
  readonly target?: object;
  run(): void;
}

/** Work that waits for the outermost change to end. A later phase runs only when all earlier ones are empty. */
export const Phase = {
  /** Every plain binding has its new value, so work that combines several sees no mix of old and new. */
  afterBindings: 0,
  /** Every property has its final value. */
  afterValues: 1,
  /** Every name and test id is final too, so a handler finds a finished page. */
  afterNames: 2,
} as const;

class Queue {
  readonly tasks: (Task | undefined)[] = [];
  readonly generations: number[] = [];
  // The arrays keep their capacity, so that an update allocates nothing.
  size = 0;
  next = 0;
}

/** Deeper changes leave their tasks to an outer one, so that a long chain of bindings can't overflow the stack. */
const NESTING_LIMIT = 40;
const CYCLE_LIMIT = 100;

const immediate = /* @__PURE__ */ new Queue();
const phases: Queue[] = [];
let lateTasks = 0;
let openBatches = 0;
/** How many tasks led to the running one. Only in a long chain is it worth counting repeats. */
let generation = 0;
let repeats: Map<Task, number> | undefined;

/** Queues a task once. */
export function enqueue(task: Task, phase?: number): void {
  assertInChange();
  if (task.queued) return;
  task.queued = true;
  let queue = immediate;
  if (phase !== undefined) {
    queue = phases[phase] ??= new Queue();
    lateTasks++;
  }
  queue.generations[queue.size] = generation + 1;
  queue.tasks[queue.size++] = task;
}

function runAt(queue: Queue, index: number): void {
  const task = queue.tasks[index]!;
  queue.tasks[index] = undefined;
  if (!task.queued) return;
  task.queued = false;
  const outer = generation;
  generation = queue.generations[index];
  try {
    if (generation > CYCLE_LIMIT) {
      const count = (repeats ??= new Map()).get(task) ?? 0;
      repeats.set(task, count + 1);
      if (count > CYCLE_LIMIT) throw unsettled();
    }
    task.run();
  } catch (error) {
    reportError(error, task.toString === Object.prototype.toString ? 'update' : task, task.target ?? null);
  }
  generation = outer;
}

export const unsettled = (): Error => new CodedError('cycle', 'a cycle of updates did not settle, and was stopped.');

function drain(mark: number): void {
  for (let index = mark; index < immediate.size; index++) runAt(immediate, index);
  immediate.size = mark;
}

/** Opens a change. Hand the result to `endChange` in a `finally`. */
export function beginChange(): number {
  enterChange();
  return immediate.size;
}

function runTasks(mark: number): void {
  const depth = changeDepth();
  if (!openBatches && depth < NESTING_LIMIT) drain(mark);
  while (lateTasks && depth === 1) {
    const queue = phases.find((candidate) => candidate?.size)!;
    const index = queue.next++;
    if (queue.next === queue.size) {
      queue.next = 0;
      queue.size = 0;
    }
    lateTasks--;
    runAt(queue, index);
    drain(0);
  }
  if (depth === 1) repeats = undefined;
}

/** Runs the tasks that were queued since `mark` and, if this was the outermost change, the late phases. */
export function endChange(mark: number): void {
  runTasks(mark);
  leaveChange();
}

/** Runs `action` as one change: MultiBindings and clashing names wait for its end. */
export function change<T>(action: () => T): T {
  const mark = beginChange();
  try {
    return action();
  } finally {
    endChange(mark);
  }
}

/** Queues a task, and runs it at once unless a change is open that will. */
export function schedule(task: Task, phase?: number): void {
  const mark = beginChange();
  enqueue(task, phase);
  endChange(mark);
}

/** Runs `action`, and defers the updates that it causes to its end. They are made even if it throws. */
export function batch<T>(action: () => T): T {
  return change(() => {
    openBatches++;
    try {
      return action();
    } finally {
      openBatches--;
    }
  });
}
