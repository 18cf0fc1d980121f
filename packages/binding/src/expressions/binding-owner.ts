import type { DataNotifier } from '@xamlet/data';
import type { SharedReads } from './shared-reads.js';

/** Whether the bindings of a view or component are running. */
export interface Lifetime {
  /** True if nothing would announce that the content has been dropped, so that sources must hold it weakly. */
  readonly isWeak: boolean;
  readonly isPaused: boolean;
}

/** What made a binding, and will suspend, resume and close it. */
export interface BindingOwner {
  readonly lifetime: Lifetime;
  /** While true, `data` is the DataContext of all its bindings, and the owner reports changes of it. */
  readonly sharesData: boolean;
  readonly data: unknown;
  /** Where its bindings note the notifier of `data`, which takes a proxy trap to find. Cleared when `data` changes. */
  dataNotifier?: DataNotifier;
  /** While it is a new row among others, what it shares with those. */
  readonly sharedReads?: SharedReads;
}
