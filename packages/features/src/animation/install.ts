import { featureLoaded } from '@xamlet/reactive';

featureLoaded('animation');
