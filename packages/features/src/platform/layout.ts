// A test runner's DOM, such as jsdom or happy-dom, lays nothing out, and lacks some of what goes with that.
import { guarded } from '@xamlet/dom';
import { drawnAround } from '../user-input/drawn-around.js';

/** Whether elements have sizes and places. Only such a DOM can tell what is at a point. */
export const hasLayout = (): boolean => typeof globalThis.document?.elementsFromPoint === 'function';

const IDLE: ResizeObserver = { observe(): void {}, unobserve(): void {}, disconnect(): void {} };

/** Where there is no such observer, nothing has a size that could change. */
export const resizeObserver = (callback: ResizeObserverCallback): ResizeObserver =>
  typeof ResizeObserver === 'undefined' ? IDLE : new ResizeObserver(callback);

/** Whether an element has a box. Without layout, it has unless it or something around it is not displayed. */
export const isDisplayed = (element: Element): boolean =>
  hasLayout()
    ? guarded(element).checkVisibility()
    : guarded(element).isConnected && !drawnAround(element).some((node) => getComputedStyle(node).display === 'none');
