import '@xamlet/templates/install';
import '@xamlet/features/animation';

export { Storyboard, type StoryboardAnimation } from '@xamlet/features';
