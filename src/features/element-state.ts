import '@xamlet/templates/install';
import '@xamlet/features/element-state';

export {
  ActualHeightProperty,
  ActualWidthProperty,
  IsFocusedProperty,
  IsKeyboardFocusWithinProperty,
  IsMouseOverProperty,
} from '@xamlet/features';
