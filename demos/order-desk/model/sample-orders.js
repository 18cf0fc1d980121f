import { CUSTOMERS, PRODUCTS } from './catalogue.js';
import { addDays, TODAY } from './days.js';
import { Order } from './order.js';

const ORDERS_A_DAY = 40;
const LONGEST_DELIVERY = 21;
const BASKETS = 10_000;
const QUANTITIES = [1, 1, 1, 1, 2, 2, 2, 3, 4, 5, 10];
const NOTES = [
  'Deliver to the loading bay.',
  'Call before delivery.',
  'Fragile: pack the optics separately.',
  'Quote the purchase order on the invoice.',
];

/** A linear congruential generator of whole numbers below a limit. `Math.random` takes no seed. */
function seededRandom(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

/** The same orders on every visit, oldest first. Their dates end today. */
export function sampleOrders(count) {
  const random = seededRandom(1);
  const pick = (list) => list[random(list.length)];
  const days = Math.ceil(count / ORDERS_A_DAY);
  const calendar = Array.from({ length: days + LONGEST_DELIVERY }, (_, day) => addDays(TODAY, day + 1 - days));

  function sampleLines() {
    const lines = [];
    for (let tries = 1 + random(4); tries > 0; tries--) {
      const Product = pick(PRODUCTS);
      if (lines.every((line) => line.Product !== Product))
        lines.push({ Id: lines.length + 1, Product, Quantity: pick(QUANTITIES) });
    }
    return lines;
  }

  /** The older an order, the likelier it has left. */
  function sampleStage(age) {
    if (random(40) < age + 10) return 'Shipped';
    return random(5) < 2 ? 'Packed' : 'Open';
  }

  // Lines never change, so orders can share them.
  const baskets = Array.from({ length: BASKETS }, sampleLines);

  return Array.from({ length: count }, (_, index) => {
    const day = Math.floor(index / ORDERS_A_DAY);
    const Customer = pick(CUSTOMERS);
    return new Order({
      Id: index + 1,
      Customer,
      Email: Customer.Email,
      Placed: calendar[day],
      Due: calendar[day + 1 + random(LONGEST_DELIVERY)],
      Stage: sampleStage(days - 1 - day),
      Note: random(4) === 0 ? pick(NOTES) : '',
      Lines: pick(baskets),
    });
  });
}
