export { MarkupError, parsePath, type PathOf, type PathStep } from '@xamlet/binding';
export { FormatError, formatString } from '@xamlet/format';
export { parseMarkupExtension, type MarkupExtensionNode } from '@xamlet/markup';
