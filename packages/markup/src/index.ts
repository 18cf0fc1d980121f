export {
  parseMarkupExtension,
  readMarkupExtension,
  type MarkupExtensionNode,
  type MarkupExtensionValue,
} from './extension-parser.js';
