import '@xamlet/templates/install';
import '@xamlet/features/wpf-properties';

export { IsEnabledProperty, ItemStringFormatProperty } from '@xamlet/features';
