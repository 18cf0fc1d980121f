import '@xamlet/features/all';
import { withFrameworkMembers, type FrameworkElementClass } from '@xamlet/features';
import { hearsOfMoves, registerType, type Class } from '@xamlet/properties';
import { LitElement } from 'lit';
import { bridgeContexts } from './context-bridge.js';
import { hearServerAttributes } from './server-attributes.js';

/** Gives any custom element class dependency properties, a DataContext, a name and resources. */
export function FrameworkElementMixin<Base extends Class<HTMLElement>>(Base: Base): Base & FrameworkElementClass {
  if (hearsOfMoves(Base.prototype)) return Base as never;
  bridgeContexts();
  return withFrameworkMembers(Base);
}

/** A LitElement with the members of a FrameworkElement. */
const LitFrameworkElement: typeof LitElement & FrameworkElementClass = FrameworkElementMixin(LitElement);

/** A Lit element with dependency properties. Its shadow root is its control template. */
export class FrameworkElement extends LitFrameworkElement {}

registerType('FrameworkElement', FrameworkElement);
hearServerAttributes(FrameworkElement.prototype);
