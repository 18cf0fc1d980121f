import { nextFrame } from '@open-wc/testing';
import 'xamlet/data-grid';
import { getByTestId } from 'xamlet/testing';
import { stamp } from '../../dom/test/support.js';

export const $ = (testId) => getByTestId(testId);
export const idOf = (element) => element?.dataset.testid;
export const focusedId = () => idOf(document.activeElement);

export const orders = (length = 4) =>
  Array.from({ length }, (_, at) => ({
    Id: at + 1,
    Customer: ['Mill', 'Dairy', 'Tailor', 'Dairy'][at % 4],
    Total: ((at * 7) % 10) + 0.5,
    Paid: at % 2 === 0,
  }));

export const COLUMNS = `
  <xaml-column Binding="{Binding Id}" IsReadOnly="True"></xaml-column>
  <xaml-column Binding="{Binding Customer}"></xaml-column>
  <xaml-column Name="Sum" Header="Total" Binding="{Binding Total, StringFormat=C}"></xaml-column>`;

/** A grid named Orders, between two buttons. */
export async function grid({ columns = COLUMNS, attributes = '', data = {}, resources } = {}) {
  const page = await stamp(
    `<button x:Name="Before">Before</button>
    <xaml-data-grid x:Name="Orders" aria-label="Orders" ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Order{0}" ${attributes}>${columns}</xaml-data-grid>
    <button x:Name="After">After</button>`,
    { Orders: orders(), ...data },
    resources,
  );
  await nextFrame();
  return { ...page, grid: $('Orders') };
}

export const rowIds = () => [...document.querySelectorAll('.xaml-item[role=row]:not([xaml-parked])')].map(idOf);
export const headers = () => [...document.querySelectorAll('[role=columnheader]')].map((cell) => cell.textContent);
export const cellTexts = (testId) => [...$(testId).children].map((cell) => cell.textContent.trim());

/** Whether the middle of an element is what the user sees there. */
export function isSeen(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
}

export async function scrollTo(scroller, top) {
  scroller.scrollTop = top;
  for (let frame = 0; frame < 4; frame++) await nextFrame();
}
