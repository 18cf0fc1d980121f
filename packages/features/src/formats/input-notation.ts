import { bindingAt } from '@xamlet/dom';

/** An input's type and step decide the notation of its value and limits, so those are converted again. */
export function followNotation(input: Element, changed: string): void {
  if (!/^(min|max|step|type)$/.test(changed) || input.localName !== 'input') return;
  for (const name of /^(min|max)$/.test(changed) ? ['value'] : ['min', 'max', 'value']) {
    const expression = bindingAt(input, name);
    if (expression && !expression.isIdle) expression.evaluate(true);
  }
}
