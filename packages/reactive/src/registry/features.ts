import { CodedError } from '../diagnostics/diagnostics.js';
import { change, enqueue } from '../updates/updates.js';

/** A part of the library that a page can leave out. Each is a folder of the features package. */
export type Feature =
  | 'animation'
  | 'attributes'
  | 'collection-views'
  | 'commands'
  | 'components'
  | 'conditional'
  | 'content'
  | 'custom-editors'
  | 'date-editing'
  | 'element-state'
  | 'event-setters'
  | 'focus'
  | 'formats'
  | 'forms'
  | 'hierarchies'
  | 'hints'
  | 'imports'
  | 'item-editing'
  | 'keys'
  | 'multi-bindings'
  | 'paths'
  | 'popups'
  | 'recovery'
  | 'resources'
  | 'routed-commands'
  | 'selection'
  | 'source-types'
  | 'streams'
  | 'styles'
  | 'wpf-properties';

/** Markup or code needs a feature that the page has not loaded. */
export class MissingFeature extends CodedError {
  constructor(feature: Feature, what: string) {
    super(
      'missing-feature',
      `${what} needs xamlet/features/${feature}.js. Import that, or load xamlet-${feature}.min.js.`,
    );
  }
}

const loaded = /* @__PURE__ */ new Set<Feature>();

/** What to do again when a feature arrives, by the object that it is for. Waiting keeps no such object alive. */
const retries = /* @__PURE__ */ new WeakMap<object, Map<unknown, () => void>>();
const waiting: WeakRef<object>[] = [];

let isCatchingUp = false;

/** Whether the work that has waited for a feature is running. The page has gone on without it, and must be told. */
export const isRetrying = (): boolean => isCatchingUp;

export const hasFeature = (feature: Feature): boolean => loaded.has(feature);

/** A feature has filled its slots. */
export function featureLoaded(feature: Feature): void {
  loaded.add(feature);
  // The features that are imported with it must be there too, or what waits would report them as missing.
  if (waiting.length) void Promise.resolve().then(retryAll);
}

function retryAll(): void {
  isCatchingUp = true;
  try {
    change(queueRetries);
  } finally {
    isCatchingUp = false;
  }
}

function queueRetries(): void {
  for (const ref of waiting.splice(0)) {
    const owner = ref.deref();
    if (!owner) continue;
    const actions = retries.get(owner)!;
    retries.delete(owner);
    for (const action of actions.values()) enqueue({ queued: false, run: action });
  }
}

/** If the error is a missing feature, calls `retry` once the next feature has been loaded: once for each `task`. */
export function retryIfMissingFeature(error: unknown, owner: object, retry: () => void, task: unknown = owner): void {
  if (!(error instanceof MissingFeature)) return;
  if (!retries.has(owner)) waiting.push(new WeakRef(owner));
  retries.set(owner, (retries.get(owner) ?? new Map()).set(task, retry));
}
