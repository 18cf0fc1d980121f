export * from './api/parsers.js';
