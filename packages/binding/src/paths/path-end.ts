import type { DependencyProperty } from '@xamlet/properties';
import type { Stream } from './stream.js';

/** The place that a path's last step read. */
export class PathEnd {
  /** The object that has the member. */
  object: unknown;
  /** A property's name, a DependencyProperty, or an indexer's arguments. */
  member: string | DependencyProperty | unknown[] | undefined;
  /** The Observable or Promise that stood there. */
  stream: Stream | undefined;
  /** The index of the step that comes next, and whether a stream must be unwrapped before it. */
  step = 0;
  metStream = false;

  clear(): this {
    this.object = undefined;
    this.member = undefined;
    this.stream = undefined;
    this.metStream = false;
    return this;
  }
}
