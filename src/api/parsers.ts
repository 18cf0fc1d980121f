export { MarkupError, parsePath, type IndexArgument, type PathOf, type PathStep } from '@xamlet/binding';
export { parseMarkupExtension, type MarkupExtensionNode, type MarkupExtensionValue } from '@xamlet/markup';
