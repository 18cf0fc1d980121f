export { runCommand } from './commands/run-command.js';
export { xamletPlugin, type XamletPlugin, type XamletPluginOptions } from './vite/plugin.js';
