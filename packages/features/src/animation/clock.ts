import { hasLayout } from '../platform/layout.js';

/** What a storyboard uses of an `Animation`, which only tells it the time. */
export interface Clock extends Pick<Animation, 'currentTime' | 'playState' | 'play' | 'pause' | 'finish' | 'cancel'> {
  readonly effect: Pick<AnimationEffect, 'getComputedTiming'> | null;
  readonly finished: Promise<unknown>;
}

/** A clock that is at its end from the start. It holds the last value if it `fills`, until it is cancelled. */
function endedClock(fills: boolean): Clock {
  let progress = fills ? 1 : null;
  return {
    currentTime: 0,
    playState: 'finished',
    finished: Promise.resolve(),
    effect: { getComputedTiming: () => ({ progress, endTime: 0 }) },
    play(): void {},
    pause(): void {},
    finish(): void {},
    cancel(): void {
      progress = null;
    },
  };
}

/** A test runner's DOM draws nothing, so there an animation takes no time. */
export const createClock = (timing: KeyframeEffectOptions): Clock =>
  hasLayout() ? new Animation(new KeyframeEffect(null, null, timing)) : endedClock(timing.fill !== 'backwards');
