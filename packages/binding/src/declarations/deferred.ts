/** An option's value that can only be found from the target, such as a named element. `UnsetValue` means not yet. */
export class Deferred {
  constructor(
    readonly name: string,
    readonly resolve: (target: object) => unknown,
  ) {}
}

/** The source of a DynamicResource. */
export class DeferredResource extends Deferred {}

/** The item of the row that the target is in, whatever its DataContext. */
export class ItemSource extends Deferred {}
