import '@xamlet/templates/install';
import '@xamlet/features/date-editing';
