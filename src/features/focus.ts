import '@xamlet/templates/install';
import '@xamlet/features/focus';

export { HasFocusProperty } from '@xamlet/features';
