import { namedOwner } from '@xamlet/binding';
import { DependencyProperty, getValue, setValue } from '@xamlet/properties';

const designer = namedOwner('DesignerProperties');
const IsInDesignModeProperty = DependencyProperty.registerAttached('IsInDesignMode', Boolean, designer, {
  inherits: true,
});

/** Design mode, which is inherited. While it is on, the `d:` attributes of templates apply. */
export const DesignerProperties: {
  readonly IsInDesignModeProperty: DependencyProperty<boolean>;
  getIsInDesignMode(target: object): boolean;
  setIsInDesignMode(target: object, value: boolean): void;
} = Object.assign(designer, {
  IsInDesignModeProperty,
  getIsInDesignMode: (target: object): boolean => getValue(target, IsInDesignModeProperty),
  setIsInDesignMode: (target: object, value: boolean): void => setValue(target, IsInDesignModeProperty, value),
});
