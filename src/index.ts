export * from './api/bindings.js';
export * from './api/controls.js';
export * from './api/data.js';
export * from './api/dom.js';
export * from './api/elements.js';
export * from './api/markup.js';
export * from './api/parsers.js';
export * from './api/properties.js';
