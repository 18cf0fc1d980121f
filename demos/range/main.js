import { UnsetValue } from '../../dist/xamlet.min.js';
import { DemoRange } from './demo-range.js';

const range = document.querySelector('demo-range');

function showStatus() {
  const asked = range.readLocalValue(DemoRange.ValueProperty);
  const { isCoerced } = range.getValueSource(DemoRange.ValueProperty);
  const origin = asked === UnsetValue ? 'Nothing is set' : `Asked for ${asked}`;
  document.querySelector('[role=status]').textContent =
    `${origin}; ${isCoerced ? 'coerced to' : 'the value is'} ${range.value}.`;
}

range.observe(DemoRange.ValueProperty).subscribe(showStatus);

for (const input of document.querySelectorAll('input')) {
  input.addEventListener('input', () => {
    if (input.value) range.setAttribute(input.name, input.valueAsNumber);
    showStatus();
  });
}

document.querySelector('button').addEventListener('click', () => {
  range.clearValue(DemoRange.ValueProperty);
  // As in WPF, a default is coerced only on request.
  range.coerceValue(DemoRange.ValueProperty);
  showStatus();
});
