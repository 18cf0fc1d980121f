import { CodedError } from '@xamlet/reactive';
import { MissingMember } from './member-access.js';

const targets = /* @__PURE__ */ new WeakSet<object>();

/** Lets a target's data lack the bound member, as a tree's leaves lack children. Only a likely typo is reported. */
export function makePathsOptional(target: object): void {
  targets.add(target);
}

/** Whether an error is a missing member that the target is allowed. */
export const isOptionalMember = (target: object, error: unknown): boolean =>
  error instanceof CodedError &&
  error.code === 'path-error' &&
  targets.has(target) &&
  !(error instanceof MissingMember && error.isLikelyTypo);
