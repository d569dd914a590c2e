import { setTimeout as sleep } from "node:timers/promises";
import type { Change, LocalDiscord } from "../discord/index.js";
import { Pending } from "../discord/pending.js";

/** Waiting that ends at a time limit, or when the person quits. Each wait tells whether its thing came. */
export class Patience {
  constructor(
    private readonly discord: LocalDiscord,
    private readonly quit: AbortSignal,
  ) {}

  /** The work's failure is passed on. */
  async forWork(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
    const finished = new AbortController();
    const timeUp = sleep(milliseconds, false, { signal: AbortSignal.any([this.quit, finished.signal]) });
    try {
      return await Promise.race([work.then(() => true), timeUp.catch(() => false)]);
    } finally {
      finished.abort();
    }
  }

  /** For a message to be posted, edited or deleted so that `isEnough` holds. */
  async forChange(
    milliseconds: number,
    isEnough: (change: Change) => boolean = () => true,
  ): Promise<boolean> {
    const changed = new Pending<undefined>();
    const listener = (change: Change): void => {
      if (isEnough(change)) changed.resolve(undefined);
    };
    this.discord.on("change", listener);
    return this.forWork(milliseconds, changed.promise).finally(() => this.discord.off("change", listener));
  }
}
