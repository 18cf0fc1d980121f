export { describe, messageOf } from './diagnostics/describe.js';
export { diagnostics$ } from './diagnostics/diagnostics-stream.js';
export {
  CodedError,
  listenToDiagnostics,
  report,
  reportError,
  strictness,
  type Diagnostic,
  type DiagnosticCode,
} from './diagnostics/diagnostics.js';
export { attempt, reportOnce } from './diagnostics/report-once.js';
export { nearMatchesSlot, suggest } from './diagnostics/suggest.js';
export { isA } from './is-a.js';
export {
  featureLoaded,
  hasFeature,
  isRetrying,
  MissingFeature,
  retryIfMissingFeature,
  type Feature,
} from './registry/features.js';
export { required, requiredOf, Slot, SlotTable } from './registry/slots.js';
export { DoNothing, UnsetValue } from './sentinels.js';
export { isTemporal, temporalKind } from './temporal.js';
export { Dependent } from './tracking/dependent.js';
export { Effect } from './tracking/effect.js';
export {
  ANY_KEY,
  isTracking,
  Notifier,
  setTracker,
  track,
  untracked,
  type Link,
  type Listener,
  type Tracker,
} from './tracking/notifier.js';
export { observeKey } from './tracking/observe-key.js';
export { Watch } from './tracking/watch.js';
export { assertInChange } from './updates/open-changes.js';
export {
  batch,
  beginChange,
  change,
  endChange,
  enqueue,
  Phase,
  schedule,
  unsettled,
  type Task,
} from './updates/updates.js';
