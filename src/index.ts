export * from './api/parsers.js';
export * from './api/properties.js';
