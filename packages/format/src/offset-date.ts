/** A date that is written and read at an offset of its own, whatever the local time zone and its changes of clock. */
export class OffsetDate extends Date {
  /** `offset` is how many minutes its time is ahead of UTC. */
  constructor(
    time: number,
    readonly offset: number,
  ) {
    super(time);
  }
}
