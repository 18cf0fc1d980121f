export {
  auditPageNames as auditNames,
  generatedName,
  generatePageObject,
  getPageDiagnostics as getDiagnostics,
  watchPageDiagnostics as watchDiagnostics,
  type DiagnosticWatchOptions,
  type DuplicateTestId,
  type NameAudit,
  type NameClash,
  type PageDiagnostic,
} from '@xamlet/testing';
