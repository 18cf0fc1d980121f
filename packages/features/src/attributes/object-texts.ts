import { isCollection } from '@xamlet/data';
import { cssName, setStyle, splitPriority } from '@xamlet/dom';
import { isA } from '@xamlet/reactive';

/** A collection gives its items, and any other object the names of its members that are truthy. */
export function classesOf(value: object): string {
  const isList = isCollection(value) && !isA(value, Map);
  return (isList ? [...value] : entriesOf(value).flatMap(([name, isOn]) => (isOn ? name : []))).join(' ');
}

/** Each member is one declaration, so a value that comes from data can't add another. */
export function declarationsOf(value: object): string {
  const { style } = document.createElement('div');
  for (const [name, given] of entriesOf(value)) {
    const [text, priority] = splitPriority(given === false ? null : given);
    setStyle(style, cssName(String(name)), text, priority);
  }
  return style.cssText;
}

const entriesOf = (value: object): [unknown, unknown][] => (isA(value, Map) ? [...value] : Object.entries(value));
