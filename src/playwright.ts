export {
  auditPageNames as auditNames,
  generatedName,
  generatePageObject,
  getPageDiagnostics as getDiagnostics,
  watchPageDiagnostics as watchDiagnostics,
} from '@xamlet/testing';
export type { DuplicateTestId, NameAudit, NameClash, PageDiagnostic } from '@xamlet/testing';
