import { spawnSync } from "node:child_process";

/** Set for the npm that we run, whose "prepare" step would otherwise start the set-up all over again. */
export const NESTED = "COINWORD_SETTING_UP";

/** An outer npm hands these down to its scripts, though they were never meant for our own install. */
const OUTER_FLAGS = /^npm_config_(global|location|dry_run)$/i;

/**
 * Runs npm in a folder, and ends this process if it fails.
 * @param {string} doing
 * @param {string} command
 * @param {string} cwd
 */
export function npm(doing, command, cwd) {
  console.error(`${doing}…`);
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name));
  const env = { ...Object.fromEntries(inherited), [NESTED]: "1" };
  // Standard input may hold commands for the playground, and standard output is for their answers.
  const { status } = spawnSync(`npm ${command}`, { cwd, env, shell: true, stdio: ["ignore", 2, 2] });
  if (status === 0) return;
  console.error(`"npm ${command}" failed, so Coinword is not set up.`);
  process.exit(1);
}
