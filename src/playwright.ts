export {
  auditPageNames as auditNames,
  generatedName,
  generatePageObject,
  getPageDiagnostics as getDiagnostics,
  revealOnPage as reveal,
  watchPageDiagnostics as watchDiagnostics,
  type DiagnosticWatchOptions,
  type DuplicateTestId,
  type NameAudit,
  type NameClash,
  type PageDiagnostic,
  type WaitOptions,
} from '@xamlet/testing';
