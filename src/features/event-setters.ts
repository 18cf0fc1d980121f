import '@xamlet/templates/install';
import '@xamlet/features/event-setters';
