import { addBuiltIns } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { CommandParameterProperty, CommandProperty } from './command-source.js';

addBuiltIns(CommandProperty, CommandParameterProperty);
featureLoaded('commands');
