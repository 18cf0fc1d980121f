import { installInspector } from '@xamlet/devtools';

export { closeInspector, openInspector } from '@xamlet/devtools';

if (typeof document !== 'undefined') installInspector();
