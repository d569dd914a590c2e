// The one error boundary: whatever a handler does, its interaction is acknowledged once, and in time.
import type { Interaction } from "discord.js";
import type { Logger } from "pino";
import type { Command } from "../commands/kit/command.js";
import type { Outcome } from "../commands/kit/outcome.js";
import type { JobQueue } from "../jobs/runtime/queue.js";
import type { Courier, ReturnAddress } from "../messages/kit/courier.js";
import { Refusal } from "../messages/kit/refusal.js";
import { slowDown, UNAVAILABLE } from "../messages/replies/trouble.js";
import { RateLimit } from "./rate-limit.js";
import { callerOf, route } from "./route.js";

export interface BotServices {
  commands: Command[];
  courier: Courier;
  queue: Pick<JobQueue, "hold">;
  log: Logger;
}

type Acknowledge = () => Promise<void>;

/** Discord waits three seconds, and the acknowledgement still has to travel. */
const PATIENCE_MS = 2000;

export function createResponder(services: BotServices): (interaction: Interaction) => Promise<void> {
  const { commands, courier, queue, log } = services;
  const rateLimit = new RateLimit();

  async function prepare(interaction: Interaction, address: ReturnAddress): Promise<Acknowledge> {
    const blockedUntil = rateLimit.blockedUntil(interaction.user.id, Date.now());
    if (blockedUntil) return () => courier.replyPrivately(address, slowDown(blockedUntil));
    const outcome: Outcome = await route(interaction, commands);
    switch (outcome.kind) {
      case "reply":
        return () => courier.replyPrivately(address, outcome.message);
      case "job": {
        const { job, placement } = outcome;
        const release = await queue.hold(job, { caller: callerOf(interaction), address, placement });
        return () => courier.defer(address, placement).then(release);
      }
    }
  }

  function excuse(error: unknown, address: ReturnAddress): Acknowledge {
    if (error instanceof Refusal) return () => courier.replyPrivately(address, { text: error.reason });
    log.error({ error }, "Could not take an interaction");
    return () => courier.replyPrivately(address, UNAVAILABLE);
  }

  return async (interaction) => {
    const address = {
      id: interaction.id,
      applicationId: interaction.applicationId,
      token: interaction.token,
    };
    const acknowledge = await inTime(prepare(interaction, address)).catch((error: unknown) =>
      excuse(error, address),
    );
    await acknowledge().catch((error: unknown) =>
      log.warn({ error }, "Could not acknowledge an interaction"),
    );
  };
}

function inTime<Result>(work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("The queue or the database is too slow")), PATIENCE_MS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
