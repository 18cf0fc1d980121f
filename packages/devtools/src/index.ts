export { closeInspector, installInspector, openInspector } from './install.js';
