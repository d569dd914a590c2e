import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { coinword, ENTRY_POINT } from "../support/cli.js";

function fileOf(content) {
  const folder = mkdtempSync(join(tmpdir(), "coinword-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "corpus.txt");
  writeFileSync(path, content);
  return path;
}

test("splits its arguments as one text", () => {
  expect(coinword(["split", "therent", "isdue"])).toMatchObject({
    status: 0,
    stdout: "the rent is due\n",
    stderr: "",
  });
});

test("keeps a second reading off standard output", () => {
  const { lines, stderr } = coinword(["split", "checkout"]);
  expect([...lines, /^Or perhaps: (.*)\n$/.exec(stderr)?.[1]].sort()).toEqual(["check out", "checkout"]);
});

test("prints a line for each line of input, blank ones too", () => {
  expect(coinword(["split", "--json"], "helloworld\r\n\nopen24/7").records()).toEqual([
    { text: "hello world", words: ["hello", "world"] },
    { text: "", words: [] },
    { text: "open 24/7", words: ["open", "24/7"] },
  ]);
});

test("answers a line before the input ends", async () => {
  const child = spawn(process.execPath, [ENTRY_POINT, "split"]);
  onTestFinished(() => void child.stdin.end());
  child.stdin.write("helloworld\n");
  expect(String(await once(child.stdout, "data"))).toBe("hello world\n");
});

test("uses the Bible's words with --source", () => {
  expect(coinword(["split", "--source", "bible", "thoushaltnotgoogle"]).lines).toEqual([
    "thou shalt not go ogle",
  ]);
});

test("learns from a corpus, in UTF-16 too", () => {
  const path = fileOf(Buffer.from("\ufeffOù est le château? La reine est à la plage.", "utf16le"));
  expect(coinword(["split", "--corpus", path, "oùestlareine"]).lines).toEqual(["où est la reine"]);
});

test("fails with one sentence for a corpus that is missing or has no words", () => {
  expect(coinword(["split", "--corpus", "no-such-text.txt", "a"])).toMatchObject({
    status: 1,
    stderr: "no-such-text.txt: There is no such file.\n",
  });
  expect(coinword(["split", "--corpus", fileOf("1 2 3"), "a"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/corpus\.txt: There are no words in this file\.\n$/),
  });
});

test.each([
  [["--source", "klingon"], /english, bible/],
  [["--source", "bible", "--corpus", "a.txt"], /cannot be used with/],
])("calls %j bad usage", (flags, message) => {
  expect(coinword(["split", ...flags, "a"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
