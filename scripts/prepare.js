// npm's "prepare" step: after an install in a clone, before a pack, and in an install from a git URL.
import { copyFileSync, existsSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { NESTED, npm } from "./npm.js";

/**
 * To build a git URL, npm runs `npm install` in a temporary clone. Under `npm install -g` that inherits -g, and
 * so replaces the folder being installed, dependencies and all, with a link to the clone, which is then deleted.
 * This gives that link, if there is one.
 */
function doomedLink() {
  const { _PACOTE_NO_PREPARE_: isFromGit, npm_config_global_prefix: prefix } = process.env;
  if (!isFromGit || !prefix) return undefined;
  const path = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "coinword");
  const isGlobal = process.env.npm_config_global === "true" || process.env.npm_config_location === "global";
  return isGlobal && existsSync(path) && realpathSync(path) === realpathSync(".") ? path : undefined;
}

if (!process.env[NESTED]) {
  const home = doomedLink();
  if (home) {
    unlinkSync(home);
    mkdirSync(home, { recursive: true });
  }
  await import("./setup.js");
  if (home) {
    for (const file of ["package.json", "package-lock.json"]) copyFileSync(file, join(home, file));
    npm("Installing dependencies", "ci --omit=dev --ignore-scripts --no-audit --no-fund", home);
  }
}
