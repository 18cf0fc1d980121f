export { auditNames } from '@xamlet/testing';
export type { DuplicateTestId, NameAudit, NameClash } from '@xamlet/testing';
