import { PathExpression, type Destination, type Writer } from '@xamlet/binding';
import { Dependent, DoNothing, enqueue, Phase, track, type Task } from '@xamlet/reactive';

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
    const links = [writer, ...writer.bindingExpressions].flatMap((own) =>
      own instanceof PathExpression ? own.links : [],
    );
    this.collect(() => links.forEach(({ notifier, key }) => notifier && track(notifier, key)));
  }

  restore(): void {
    const found = this.#found;
    this.stop();
    if (this.hasWritten && found.value !== DoNothing) found.write(found.value);
  }
}
