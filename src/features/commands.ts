import '@xamlet/templates/install';
import '@xamlet/features/commands';

export { AsyncCommand, RelayCommand, type Command } from '@xamlet/data';
export { CommandParameterProperty, CommandProperty } from '@xamlet/features';
