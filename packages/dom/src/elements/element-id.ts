import { guarded } from '../tree/guarded.js';

let count = 0;

/** An element's id, for an ARIA attribute to refer to. One that has none is given one. */
export const idOf = (element: Element): string => (guarded(element).id ||= `xaml-${++count}`);
