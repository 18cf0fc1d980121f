export { MarkupError, parsePath, type IndexArgument, type PathOf, type PathStep } from '@xamlet/binding';
export { FormatError, formatString } from '@xamlet/format';
export { parseMarkupExtension, type MarkupExtensionNode, type MarkupExtensionValue } from '@xamlet/markup';
