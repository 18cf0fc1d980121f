import { BindingBase } from '@xamlet/binding';
import { toFlag } from '@xamlet/dom';
import { describe } from '@xamlet/reactive';
import { checkAttributes, forEachTag, needAttribute, readAttribute } from '../resources/tag-reading.js';
import { Storyboard, type StoryboardAnimation } from './storyboard.js';

/** Milliseconds, from WPF's `0:0:0.3`, or from `300ms`, `0.3s` or `300`. */
function millisecondsOf(value: unknown, name: string): number {
  const text = String(value).trim();
  const [, amount, unit] = /^(\d*\.?\d+)\s*(ms|s)?$/.exec(text) ?? [];
  if (amount) return +amount * (unit === 's' ? 1000 : 1);
  const [, hours, minutes, seconds] = /^(\d+):(\d+):(\d*\.?\d+)$/.exec(text) ?? [];
  if (hours) return ((+hours * 60 + +minutes) * 60 + +seconds) * 1000;
  throw new TypeError(`${name} is a time such as 0:0:0.3 or 300ms, not ${describe(value)}.`);
}

function iterationsOf(value: unknown): number {
  if (/^forever$/i.test(String(value))) return Infinity;
  if (/^\d*\.?\d+x$/i.test(String(value))) return parseFloat(String(value));
  throw new TypeError(`RepeatBehavior is Forever, or a count such as 3x, not ${describe(value)}.`);
}

const KNOWN = [
  'TargetName',
  'Property',
  'From',
  'To',
  'Duration',
  'BeginTime',
  'AutoReverse',
  'RepeatBehavior',
  'FillBehavior',
  'Easing',
];

function readAnimation(tag: Element, target: object): StoryboardAnimation {
  checkAttributes(tag, KNOWN);
  const read = <T = string>(name: string): T | undefined => {
    const value = readAttribute(tag, name.toLowerCase(), target);
    if (value instanceof BindingBase) throw new TypeError(`${name} is read once, so it can't be a binding.`);
    return value as T | undefined;
  };
  const isReversed = toFlag(read('AutoReverse'));
  const animation: StoryboardAnimation = {
    targetName: read('TargetName'),
    property: needAttribute(tag, 'Property', target),
    from: read('From'),
    to: read('To')!,
    duration: millisecondsOf(read('Duration') ?? 1000, 'Duration'),
    delay: millisecondsOf(read('BeginTime') ?? 0, 'BeginTime'),
    iterations: iterationsOf(read('RepeatBehavior') ?? '1x') * (isReversed ? 2 : 1),
    direction: isReversed ? 'alternate' : 'normal',
    easing: read('Easing') ?? 'linear',
  };
  if (/^stop$/i.test(read('FillBehavior') ?? '')) animation.fill = 'none';
  return animation;
}

/** Reads a `<xaml-storyboard>`. HTML ignores `/>`, so its animations may have arrived one inside the other. */
export const readStoryboard = (tag: Element, target: object): Storyboard =>
  new Storyboard(
    forEachTag([...tag.querySelectorAll('xaml-animation')], target, (child) => readAnimation(child, target)),
  );
