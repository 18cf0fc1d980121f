/** An option's value that can only be found from the target, such as a named element. `UnsetValue` means not yet. */
export class Deferred {
  constructor(
    readonly name: string,
    readonly resolve: (target: object) => unknown,
  ) {}
}

/** The source of a DynamicResource. */
export class DeferredResource extends Deferred {}
