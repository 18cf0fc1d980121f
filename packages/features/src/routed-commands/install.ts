import '../commands/install.js';
import { addBuiltIns } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { tagSlots } from '@xamlet/templates';
import { applyCommandBinding } from './command-binding.js';
import { CommandTargetProperty, followFocus } from './route-start.js';

addBuiltIns(CommandTargetProperty);
tagSlots.fill('routed-commands', applyCommandBinding);
followFocus();
featureLoaded('routed-commands');
