import { changeStreamsSlot } from '../objects/data-notifier.js';
import { announcements } from './announcements.js';
import { answers } from './answers.js';
import { foreignNotifier } from './foreign-notifier.js';

changeStreamsSlot.fill({ announcements, answers, foreignNotifier });
