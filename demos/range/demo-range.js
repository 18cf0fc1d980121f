import { bind, css, FrameworkElement, html, TemplateBinding, xName } from '../../dist/xamlet.min.js';

/** A slider that behaves as WPF's RangeBase: the maximum yields to the minimum, and the value to both. */
export class DemoRange extends FrameworkElement {
  static properties = { label: {} };

  static dependencyProperties = {
    minimum: {
      defaultValue: 0,
      affectsRender: true,
      validate: Number.isFinite,
      changed(range) {
        range.coerceValue(DemoRange.MaximumProperty);
        range.coerceValue(DemoRange.ValueProperty);
      },
    },
    maximum: {
      defaultValue: 10,
      affectsRender: true,
      validate: Number.isFinite,
      coerce: (range, maximum) => Math.max(maximum, range.minimum),
      changed: (range) => range.coerceValue(DemoRange.ValueProperty),
    },
    value: {
      defaultValue: 0,
      affectsRender: true,
      bindsTwoWayByDefault: true,
      validate: Number.isFinite,
      coerce: (range, value) => Math.min(Math.max(value, range.minimum), range.maximum),
    },
  };

  static styles = css`
    :host {
      display: flex;
      gap: 1rem;
      align-items: center;
    }

    input {
      flex: 1;
      min-width: 0;
      accent-color: var(--accent);
    }

    output {
      min-width: 3ch;
      font-size: 1.5rem;
      font-variant-numeric: tabular-nums;
      text-align: end;
    }
  `;

  render() {
    return html`
      <label for="slider">${this.label}</label>
      <input
        id="slider"
        type="range"
        ${xName('Slider')}
        min=${this.minimum}
        max=${this.maximum}
        .value=${String(this.value)}
        @input=${this.#slide}
      />
      <output for="slider" ${xName('Value')}>${bind(new TemplateBinding(DemoRange.ValueProperty))}</output>
    `;
  }

  // A control sets itself with setCurrentValue, so that a binding on the property lives on.
  #slide(event) {
    this.setCurrentValue(DemoRange.ValueProperty, event.target.valueAsNumber);
  }
}

customElements.define('demo-range', DemoRange);
