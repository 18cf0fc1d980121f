export * from './api/data.js';
export * from './api/parsers.js';
export * from './api/properties.js';
