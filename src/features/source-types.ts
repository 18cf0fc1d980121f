import '@xamlet/templates/install';
import '@xamlet/features/source-types';
