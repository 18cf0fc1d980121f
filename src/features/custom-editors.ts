import '@xamlet/templates/install';
import '@xamlet/features/custom-editors';
