export * from './elements/items-control.js';
export * from './elements/view.js';
