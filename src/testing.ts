export {
  auditNames,
  failOnDiagnostics,
  getByName,
  getByTestId,
  nameTree,
  queryAllByName,
  queryByName,
  queryByTestId,
  waitForName,
  waitForTestId,
  watchDiagnostics,
  whenSettled,
} from '@xamlet/testing';
export type { DiagnosticWatch, DuplicateTestId, NameAudit, NameClash, WaitOptions } from '@xamlet/testing';
