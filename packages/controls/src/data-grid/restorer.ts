import type { Destination, Writer } from '@xamlet/binding';
import { trackSourcesOf } from '@xamlet/features';
import { Dependent, DoNothing, enqueue, Phase, type Task } from '@xamlet/reactive';

/** Can take back what a binding has written since an editor opened. What others have written meanwhile stands. */
export class Restorer extends Dependent implements Task {
  queued = false;
  hasWritten = false;
  #found!: Destination;

  constructor(readonly writer: Writer) {
    super();
    this.run();
  }

  override changed(): void {
    if (this.writer.isWriting) this.hasWritten = true;
    else enqueue(this, Phase.afterValues);
  }

  run(): void {
    const { writer } = this;
    if (writer.closed) return this.stop();
    this.#found = writer.destination();
    this.hasWritten = false;
    this.collect(() => trackSourcesOf(writer));
  }

  restore(): void {
    const found = this.#found;
    this.stop();
    if (this.hasWritten && found.value !== DoNothing) found.write(found.value);
  }
}
