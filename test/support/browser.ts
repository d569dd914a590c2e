import { chromium } from "playwright-core";
import { requireProgram } from "./programs.js";

/**
 * Starts the Chromium on PATH for one test. `open(url)` gives a new tab with a session of its own, and
 * `problems` gathers every tab's script errors, console errors and requests to other origins.
 */
export async function launchBrowser(context) {
  const browser = await chromium.launch({
    executablePath: requireProgram(context, "chromium"),
    args: ["--disable-background-networking"],
  });
  context.onTestFinished(() => browser.close());
  const problems = [];

  async function open(url, options = {}) {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (entry) => entry.type() === "error" && problems.push(entry.text()));
    page.on("request", (request) => {
      if (new URL(request.url()).origin !== new URL(url).origin) problems.push(`Requested ${request.url()}`);
    });
    await page.goto(url);
    await messageBox(page).waitFor();
    return page;
  }

  return { open, problems };
}

export const messageBox = (page) => page.getByRole("combobox", { name: "Message", exact: true });

/** Types a line into the playground page and sends it. */
export async function sendLine(page, line) {
  await messageBox(page).fill(line);
  await page.getByRole("button", { name: "Send", exact: true }).click();
}

/** Picks options, by text or pattern, from the newest select menu with that placeholder. */
export async function choose(page, placeholder, ...labels) {
  await page.getByRole("combobox", { name: placeholder }).last().click();
  const list = page.getByRole("listbox", { name: placeholder });
  const isMultiple = (await list.getAttribute("aria-multiselectable")) === "true";
  for (const name of labels) await list.getByRole("option", { name }).first().click();
  if (isMultiple) await page.getByRole("button", { name: "Done", exact: true }).click();
}

/** Switches a tab to another player, and waits until it shows what they see. */
export async function playAs(page, name) {
  await page.getByRole("radio", { name, exact: true }).click();
  await page.getByPlaceholder(new RegExp(` as ${name}$`)).waitFor();
}
