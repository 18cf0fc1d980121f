export * from './elements/content-control.js';
export * from './elements/items-control.js';
export * from './elements/list-box.js';
export * from './elements/tab-control.js';
export * from './elements/tree-view.js';
export * from './elements/view.js';
export * from './elements/viewbox.js';
