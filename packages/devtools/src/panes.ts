import { html, nothing, type TemplateResult } from 'lit';
import type { BindingFacts, ElementFacts } from './element-facts.js';
import type { Problem, ProblemList } from './problems.js';

const LISTED = 100;

const table = (caption: string, columns: string[], rows: TemplateResult[]): TemplateResult =>
  rows.length
    ? html`<table>
        <caption>
          ${caption}
        </caption>
        <thead>
          <tr>
            ${columns.map((column) => html`<th scope="col">${column}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows}
        </tbody>
      </table>`
    : html`<p class="muted">No ${caption.toLowerCase()}.</p>`;

const bindingRow = ({ text, status, source, value, note, isFaulty, isChild }: BindingFacts): TemplateResult =>
  html`<tr>
    <th scope="row" class=${isChild ? 'child' : ''}>${text}</th>
    <td>${value}</td>
    <td>
      ${status}
      <div class=${isFaulty ? 'fault' : 'muted'}>${note}</div>
    </td>
    <td>${source}</td>
  </tr>`;

export function elementPane({ names, locator, properties, bindings }: ElementFacts, copy: () => void): TemplateResult {
  const propertyRows = properties.map(
    ({ name, value, source }) =>
      html`<tr>
        <th scope="row">${name}</th>
        <td>${value}</td>
        <td>${source}</td>
      </tr>`,
  );
  return html`
    <dl>
      ${names.map(
        ([term, text]) =>
          html`<dt>${term}</dt>
            <dd>${text}</dd>`,
      )}
    </dl>
    <div class="bar">
      <input id="locator" aria-label="Locator" readonly .value=${locator} />
      <button @click=${copy}>Copy locator</button>
    </div>
    ${table('Bindings', ['Binding', 'Value', 'Status', 'Source'], bindings.map(bindingRow))}
    ${table('Properties', ['Property', 'Value', 'Source'], propertyRows)}
  `;
}

export function problemsPane(lists: ProblemList[], show: (element: Element) => void): TemplateResult[] {
  const item = ({ text, element }: Problem): TemplateResult =>
    html`<li>${element ? html`<button @click=${() => show(element)}>${text}</button>` : text}</li>`;
  return lists.map(
    ({ title, problems }) =>
      html`<details open>
        <summary>${title} (${problems.length})</summary>
        <ul aria-label=${title}>
          ${problems.slice(0, LISTED).map(item)}
          ${problems.length > LISTED ? html`<li class="muted">and ${problems.length - LISTED} more</li>` : nothing}
        </ul>
      </details>`,
  );
}
