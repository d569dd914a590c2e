/** Thrown from deep inside a model or a search, and caught where the words found so far can be kept. */
export class OutOfEffort extends Error {}

/** An allowance of work. It counts steps rather than time, so that a seed gives the same words on any machine. */
export class Effort {
  constructor(
    public left: number,
    /** For the context graph, the one thing that grows with the work done. */
    readonly megabytes: number,
  ) {}

  /** A step is about one pass of an inner loop. */
  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new OutOfEffort();
  }
}
