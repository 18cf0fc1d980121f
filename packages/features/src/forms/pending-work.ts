/** A Delay that is running, or rules that have not answered. It is closed when it is done, or is no longer wanted. */
export class PendingWork {
  closed = false;
  readonly #teardowns: (() => void)[] = [];

  /** Has a function called when it is closed, which may be now. */
  add(teardown: () => void): void {
    if (this.closed) teardown();
    else this.#teardowns.push(teardown);
  }

  close(): void {
    this.closed = true;
    for (const teardown of this.#teardowns.splice(0)) teardown();
  }
}
