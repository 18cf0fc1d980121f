import { namedOwner } from '@xamlet/binding';
import { DependencyProperty, getValue, setValue } from '@xamlet/properties';
import type { Instruction } from '../instances/template-instance.js';
import { designModeSlot, type AttributeCompiler } from './compile-attributes.js';
import { applyChosen, ValueInstruction } from './value-instruction.js';

/** A `d:` attribute takes the place of its plain twin while design mode is on. */
function pairWithDesign(name: string, compile: AttributeCompiler): Instruction[] {
  const design = /^design(width|height)$/.test(name) ? undefined : compile(`d:${name}`, name, true);
  const plain = compile(name, name, design instanceof ValueInstruction);
  if (!(design instanceof ValueInstruction)) return [design ?? [], plain ?? []].flat();
  if (plain && !(plain instanceof ValueInstruction)) return [plain];
  const choose = (node: Node): ValueInstruction | undefined =>
    DesignerProperties.getIsInDesignMode(node) ? design : plain;
  return [{ apply: (node, instance) => applyChosen(() => choose(node), node, instance) }];
}

function createDesignMode(): typeof DesignerProperties {
  const owner = namedOwner('DesignerProperties');
  const property = DependencyProperty.registerAttached('IsInDesignMode', Boolean, owner, { inherits: true });
  designModeSlot.fill(pairWithDesign);
  return Object.assign(owner, {
    IsInDesignModeProperty: property,
    getIsInDesignMode: (target: object): boolean => getValue(target, property),
    setIsInDesignMode: (target: object, value: boolean): void => setValue(target, property, value),
  });
}

// A program that does not import it can't turn design mode on, so a bundler may drop all of this.
/** Design mode, which is inherited. While it is on, the `d:` attributes of templates apply. */
export const DesignerProperties: {
  readonly IsInDesignModeProperty: DependencyProperty<boolean>;
  getIsInDesignMode(target: object): boolean;
  setIsInDesignMode(target: object, value: boolean): void;
} = /* @__PURE__ */ createDesignMode();
