import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";

/** The full path of a program on PATH, if there is one. */
function findProgram(name) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find(isExecutable);
}

/** The path of a program that a test needs. Without it the test is skipped, except in CI, where it fails. */
export function requireProgram(context, name) {
  const path = findProgram(name);
  if (path) return path;
  const problem = `${name} is not on PATH`;
  if (process.env.CI) throw new Error(`${problem}, and CI must run every test.`);
  console.warn(`Skipped "${context.task.name}": ${problem}.`);
  return context.skip(problem);
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
