import '@xamlet/templates/install';
import '@xamlet/features/item-editing';
