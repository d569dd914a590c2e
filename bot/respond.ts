// The one error boundary: whatever a handler does, its interaction is acknowledged once, and in time.
import type { Interaction } from "discord.js";
import type { Logger } from "pino";
import type { Command } from "../commands/kit/command.js";
import type { Intake } from "../jobs/runtime/intake.js";
import type { Caller } from "../messages/kit/caller.js";
import type { Courier } from "../messages/kit/courier.js";
import { Refusal } from "../messages/kit/refusal.js";
import { slowDown, UNAVAILABLE } from "../messages/replies/trouble.js";
import type { Database } from "../store/database.js";
import { RateLimit } from "./rate-limit.js";
import { callerOf, requestOf } from "./request.js";
import { route } from "./route.js";

export interface BotServices {
  commands: Command[];
  courier: Courier;
  intake: Intake;
  db: Database;
  log: Logger;
  now: () => number;
  onAcknowledged: (result: "taken" | "refused" | "failed", seconds: number) => void;
}

type Acknowledge = () => Promise<void>;

/** Discord waits three seconds, and the acknowledgement still has to travel. */
const PATIENCE_MS = 2000;

/** A repeat comes within seconds. One that came later would only repeat a job, which is safe. */
const IDS_REMEMBERED = 10_000;

export function createResponder(services: BotServices): (interaction: Interaction) => Promise<void> {
  const { commands, courier, intake, db, log, now, onAcknowledged } = services;
  const rateLimit = new RateLimit();
  const seen = new Set<string>();

  async function prepare(interaction: Interaction, caller: Caller): Promise<Acknowledge> {
    const { address, user } = caller;
    // Every keystroke asks for suggestions, so they don't count.
    const blockedUntil = !interaction.isAutocomplete() && rateLimit.blockedUntil(user.id, now());
    if (blockedUntil) throw new Refusal(slowDown(blockedUntil));
    const outcome = await route(interaction, commands, requestOf(interaction, caller, db));
    switch (outcome.kind) {
      case "reply":
        return () => courier.replyPrivately(address, outcome.message);
      case "form":
        return () => courier.showForm(address, outcome.form);
      case "suggestions":
        return () => courier.suggest(address, outcome.suggestions);
      case "job": {
        const { job, placement, lane } = outcome;
        const release = await intake.hold(job, { caller, placement }, lane);
        return () => courier.defer(address, placement).then(release);
      }
    }
  }

  function excuse(error: unknown, interaction: Interaction, { address }: Caller): Acknowledge {
    if (!(error instanceof Refusal)) log.error({ error }, "Could not take an interaction");
    if (interaction.isAutocomplete()) return () => courier.suggest(address, []);
    return () =>
      courier.replyPrivately(address, error instanceof Refusal ? error.reply : { text: UNAVAILABLE });
  }

  return async (interaction) => {
    if (seen.has(interaction.id)) return;
    if (seen.size === IDS_REMEMBERED) seen.delete(seen.values().next().value ?? "");
    seen.add(interaction.id);

    const start = performance.now();
    const caller = callerOf(interaction);
    let result: Parameters<typeof onAcknowledged>[0] = "taken";
    const acknowledge = await inTime(prepare(interaction, caller)).catch((error: unknown) => {
      result = error instanceof Refusal ? "refused" : "failed";
      return excuse(error, interaction, caller);
    });
    await acknowledge().catch((error: unknown) => {
      result = "failed";
      log.warn({ error }, "Could not acknowledge an interaction");
    });
    onAcknowledged(result, (performance.now() - start) / 1000);
  };
}

function inTime<Result>(work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("The queue or the database is too slow")), PATIENCE_MS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
