import '@xamlet/templates/install';
import '@xamlet/features/recovery';
