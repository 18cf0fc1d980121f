import '@xamlet/templates/install';
import '@xamlet/features/styles';

export {
  AlternationCountProperty,
  AlternationIndexProperty,
  DataTrigger,
  EventSetter,
  ItemContainerStyleProperty,
  MultiDataTrigger,
  MultiTrigger,
  setTemplateTriggers,
  Setter,
  Style,
  StyleProperty,
  Trigger,
  type Condition,
  type StyleOptions,
} from '@xamlet/features';
