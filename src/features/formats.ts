import '@xamlet/templates/install';
import '@xamlet/features/formats';

export { formatString } from '@xamlet/features';
export { FormatError } from '@xamlet/format';
