import { addBuiltIns, handlerSlots } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { CommandParameterProperty, CommandProperty, runAsHandler } from './command-source.js';

addBuiltIns(CommandProperty, CommandParameterProperty);
handlerSlots.fill('commands', runAsHandler);
featureLoaded('commands');
