import { CUSTOMERS } from './catalogue.js';

/** Text without case or accents, so that "zurich" finds Zürich. */
const folded = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function testForWord(word) {
  if (/^#?\d+$/.test(word)) {
    const digits = word.replace('#', '');
    return (order) => String(order.Id).startsWith(digits);
  }
  // Each customer's text is searched once, and not once for each of its orders.
  const customers = new Set(CUSTOMERS.filter(({ Name, City }) => folded(`${Name} ${City}`).includes(word)));
  return (order) => customers.has(order.Customer);
}

/** Makes a test of whether an order has every word of a text: in its customer or city, or at the start of its number. */
export function searchFor(text) {
  const tests = folded(text).split(/\s+/).filter(Boolean).map(testForWord);
  return (order) => tests.every((test) => test(order));
}
