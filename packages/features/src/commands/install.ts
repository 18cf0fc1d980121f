import { addBuiltIns, handlerSlots } from '@xamlet/dom';
import { Effect, featureLoaded } from '@xamlet/reactive';
import { rowClassSlots } from '@xamlet/templates';
import { CommandParameterProperty, CommandProperty, CommandSource, runAsHandler } from './command-source.js';

addBuiltIns(CommandProperty, CommandParameterProperty);
handlerSlots.fill('commands', runAsHandler);
rowClassSlots.fill('commands', [CommandSource, Effect]);
featureLoaded('commands');
