import '@xamlet/templates/install';
import '@xamlet/features/routed-commands';

export { CommandTargetProperty, RoutedCommand, type RoutedCommandEvent } from '@xamlet/features';
