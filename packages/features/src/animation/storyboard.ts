import { convertLiteral, type DomSink } from '@xamlet/binding';
import { definitionFor, isElement, nearestManaged, type BindingTarget } from '@xamlet/dom';
import { findElement, findPartOrName, NameScope } from '@xamlet/names';
import { readValue, setAnimatedValue, storeOf, type PropertyDefinition, type Store } from '@xamlet/properties';
import { batch, change, describe, reportError, UnsetValue } from '@xamlet/reactive';
import { instanceOf } from '@xamlet/templates';
import { hasLayout } from '../platform/layout.js';
import { createClock, type Clock } from './clock.js';

/** One property's animation. The timing is that of the Web Animations API, in milliseconds; a second by default. */
export interface StoryboardAnimation extends Omit<EffectTiming, 'playbackRate'> {
  /** The name of what is animated. Without it, or a `target`, that is what the storyboard is begun on. */
  targetName?: string;
  /** The object to animate. */
  target?: object;
  /** The property to animate. */
  property: BindingTarget;
  /** A number, a number with a unit, or a CSS colour. By default, the property's value when the storyboard begins. */
  from?: number | string;
  /** The value at the end. */
  to: number | string;
}

let canvas: OffscreenCanvasRenderingContext2D | undefined;

/** Red, green, blue and alpha, as the browser reads a colour. */
function channelsOf(colour: unknown): number[] {
  if (!CSS.supports('color', String(colour))) throw new TypeError(`${describe(colour)} is no number or colour.`);
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  canvas.reset();
  canvas.fillStyle = String(colour);
  canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data];
}

function interpolator(from: unknown, to: number | string): (progress: number) => unknown {
  const mix = (start: number, end: number, progress: number): number => start * (1 - progress) + end * progress;
  const end = parseFloat(String(to));
  if (Number.isFinite(end)) {
    const start = parseFloat(String(from)) || 0;
    const unit = /[a-z%]*$/i.exec(String(to))![0];
    return (progress) => (unit ? mix(start, end, progress) + unit : mix(start, end, progress));
  }
  // Without a canvas, as in a test runner's DOM, colours can't be mixed.
  if (!hasLayout()) return (progress) => (progress < 1 ? from : to);
  const [last, first] = [channelsOf(to), channelsOf(from || 'transparent')];
  return (progress) => {
    const [red, green, blue, alpha] = first.map((start, at) => Math.round(mix(start, last[at], progress)));
    const rgb = `${red}, ${green}, ${blue}`;
    return alpha < 255 ? `rgba(${rgb}, ${+(alpha / 255).toFixed(3)})` : `rgb(${rgb})`;
  };
}

/** What a target shows now, which for CSS may come from a style sheet. */
function presentValue(target: object, definition: PropertyDefinition): unknown {
  const sink: DomSink | undefined = definition.sink;
  const { name } = definition.property;
  if (name.startsWith('style.')) return getComputedStyle(target as Element).getPropertyValue(name.slice(6));
  return readValue(target, definition) ?? (sink?.editor?.read ?? sink?.authored)?.(target);
}

/** What a target would show if the property were not animated. */
function baseValue(target: object, definition: PropertyDefinition): number | string {
  const animated = storeOf(target).effectiveValue(definition)?.animated ?? UnsetValue;
  return batch(() => {
    setAnimatedValue(target, definition, UnsetValue);
    const value = presentValue(target, definition);
    setAnimatedValue(target, definition, animated);
    return value as number | string;
  });
}

interface Track {
  /** Weak, so that an endless animation does not keep a dropped element. */
  readonly store: WeakRef<Store>;
  readonly definition: PropertyDefinition;
  readonly clock: Clock;
  readonly valueAt: (progress: number) => unknown;
}

/** The track that animates each property of an object: the one that began last. */
const animating = new WeakMap<Store, Map<PropertyDefinition, Track>>();

/** Whether a node has gone for good, with its row or its `x:Load`. */
function isDiscarded(target: object): boolean {
  const instance = isElement(target) && !target.isConnected && instanceOf(nearestManaged(target));
  return !!instance && !instance.presenter;
}

function isCurrent(track: Track): boolean {
  const store = track.store.deref();
  return !!store && animating.get(store)!.get(track.definition) === track && !isDiscarded(store.target);
}

/** Returns whether the track is still running. */
function show(track: Track): boolean {
  if (!isCurrent(track)) return false;
  const { definition } = track;
  const { target } = track.store.deref()!;
  const { progress } = track.clock.effect!.getComputedTiming();
  try {
    const value =
      typeof progress === 'number' ? convertLiteral(track.valueAt(progress), definition, target) : UnsetValue;
    setAnimatedValue(target, definition, value);
  } catch (error) {
    reportError(error, `Storyboard ${definition}`, target, 'conversion-error');
  }
  return track.clock.playState === 'running';
}

function takeOver(tracks: readonly Track[]): void {
  for (const track of tracks) {
    const store = track.store.deref()!;
    animating.set(store, (animating.get(store) ?? new Map()).set(track.definition, track));
  }
}

/** Playing a clock that has ended would rewind it. */
function play(clock: Clock): void {
  if (+clock.currentTime! >= +clock.effect!.getComputedTiming().endTime!) clock.finish();
  else clock.play();
}

type FindPart = (name: string) => object | null | undefined;

function tracksFor(animations: StoryboardAnimation[], scope: object, named: FindPart): Track[] {
  return animations.map(({ target: given, targetName, property, from, to, ...timing }) => {
    const target = given ?? (targetName === undefined ? scope : named(targetName));
    if (!target) throw new Error(`The storyboard finds nothing named "${targetName}" from ${describe(scope)}.`);
    const definition = definitionFor(target, property);
    if (definition.property.readOnly) throw new TypeError(`${definition} is read-only, so it can't be animated.`);
    // Markup may leave it out, and then the property goes back to its base value.
    const valueAt = interpolator(from ?? presentValue(target, definition), to ?? baseValue(target, definition));
    convertLiteral(valueAt(1), definition, target);
    const fill = to === undefined ? 'backwards' : 'forwards';
    const clock = createClock({ duration: 1000, fill, ...timing });
    return { store: new WeakRef(storeOf(target)), definition, clock, valueAt };
  });
}

/** Animates numbers and colours over their base values. It holds the last values until it is stopped. */
export class Storyboard {
  /** The animations that it runs together. */
  readonly children: StoryboardAnimation[];
  #tracks: Track[] = [];
  #frame = 0;
  #finished: Promise<void> = Promise.resolve();

  constructor(children: Iterable<StoryboardAnimation> = []) {
    this.children = [...children];
  }

  /** Resolves when the run that was begun last has ended, or has been stopped. */
  get finished(): Promise<void> {
    return this.#finished;
  }

  /** Starts anew. Names are those that `scope` sees. Throws, and changes nothing, if a target or a value is wrong. */
  begin(scope: object = document): this {
    const named: FindPart = (name) => (scope instanceof NameScope ? scope.findName(name) : findPartOrName(scope, name));
    const tracks = tracksFor(this.children, scope, named);
    change(() => {
      takeOver(tracks);
      this.stop();
      this.#play(tracks);
    });
    return this;
  }

  /**
   * Starts on one more element, and leaves the runs on others alone, since the rows of a list share a storyboard.
   * @internal
   */
  beginBeside(scope: object, findPart?: FindPart): void {
    const named: FindPart = findPart ?? ((name) => findElement(scope, name) ?? findPartOrName(scope, name));
    // A template itself reports a part that it lacks, and knows which are only unloaded.
    const animations = this.children.filter(({ targetName }) => !findPart || !targetName || findPart(targetName));
    const tracks = tracksFor(animations, scope, named);
    takeOver(tracks);
    change(() => this.#play(tracks));
  }

  #play(tracks: Track[]): void {
    this.#tracks.push(...tracks);
    for (const { clock } of tracks) play(clock);
    if (tracks.filter(show).length) this.#frame ||= requestAnimationFrame(this.#show);
    // A page in the background gets no frames, but its clocks still finish.
    const ends = tracks.map((track) => track.clock.finished.then(() => change(() => show(track))));
    this.#finished = Promise.allSettled(ends).then(() => {});
  }

  readonly #show = (): void => {
    cancelAnimationFrame(this.#frame);
    // One that another has taken over from, or whose target has gone, has nothing more to show.
    for (const track of this.#tracks) if (!isCurrent(track)) track.clock.cancel();
    this.#tracks = this.#tracks.filter(isCurrent);
    this.#frame = change(() => this.#tracks.filter(show)).length && requestAnimationFrame(this.#show);
  };

  #control(action: (clock: Clock) => unknown): void {
    for (const { clock } of this.#tracks) action(clock);
    this.#show();
  }

  /** Holds its animations where they are, until `resume`. */
  pause(): void {
    this.#control((clock) => clock.playState === 'running' && clock.pause());
  }

  /** Goes on after a pause. */
  resume(): void {
    this.#control(play);
  }

  /** Moves to a time, in milliseconds from the beginning. */
  seek(time: number): void {
    this.#control((clock) => (clock.currentTime = time));
  }

  /** Takes the animated values off, so that the base values show. */
  stop(): void {
    this.#control((clock) => clock.cancel());
    this.#tracks = [];
  }
}
