import type { Command } from "commander";
import { InputError } from "../engine/errors.js";

/** Anything but digits becomes NaN, which the engine's check refuses by name. */
export const count = (text: string): number => (/^\d+$/.test(text) ? Number(text) : NaN);

/** Runs an engine's check of its options, and reports a refusal as bad usage. */
export function checkUsage(command: Command, check: () => unknown): void {
  try {
    check();
  } catch (error) {
    if (error instanceof InputError) command.error(error.message);
    throw error;
  }
}
