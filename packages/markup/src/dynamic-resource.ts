import { Binding, Deferred } from '@xamlet/binding';
import { UnsetValue } from '@xamlet/properties';
import { lookUpResource } from './resource-dictionary.js';

/** A reference to a resource that follows the tree and the dictionaries. It goes wherever a binding does. */
export class DynamicResource extends Binding {
  constructor(readonly resourceKey: unknown) {
    super({
      mode: 'OneWay',
      source: new Deferred(String(resourceKey), (target) => lookUpResource(target, resourceKey) ?? UnsetValue),
    });
  }
}
