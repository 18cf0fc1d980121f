export { auditNames, type DuplicateTestId, type NameAudit, type NameClash } from './audit.js';
export {
  failOnDiagnostics,
  watchDiagnostics,
  type DiagnosticWatch,
  type DiagnosticWatchOptions,
} from './diagnostic-watch.js';
export {
  getByName,
  getByTestId,
  queryAllByName,
  queryByName,
  queryByTestId,
  waitForName,
  waitForTestId,
} from './finders.js';
export { generatedName } from './name-pattern.js';
export { nameTree } from './name-tree.js';
export { auditPageNames } from './page-audit.js';
export { printPageObject } from './page-object.js';
export {
  generatePageObject,
  getPageDiagnostics,
  revealOnPage,
  watchPageDiagnostics,
  type PageDiagnostic,
} from './page-tools.js';
export type { NameRecord } from './read-names.js';
export { reveal } from './reveal.js';
export type { WaitOptions } from './waiting.js';
export { whenSettled } from './when-settled.js';
