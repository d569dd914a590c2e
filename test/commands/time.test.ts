import { expect, test } from "vitest";
import { timeOfDay, timeZone } from "../../commands/kit/time.js";

test.for([
  ["20:00", 20, 0],
  ["8pm", 20, 0],
  ["8.30 P.M.", 20, 30],
  ["12am", 0, 0],
  ["12:15pm", 12, 15],
  ["0930", 9, 30],
])("%s is a time", ([typed, hour, minute]) => {
  expect(timeOfDay("").read(typed, "time")).toEqual({ hour, minute });
});

test.for(["24:00", "13pm", "0am", "8:60", "evening"])("%s is not a time", (typed) => {
  expect(() => timeOfDay("").read(typed, "time")).toThrow("as 20:00 or 8pm");
});

test("a zone is known by its name, its city or its newer name, but not by an abbreviation", () => {
  const read = (typed) => timeZone("").read(typed, "timezone");
  expect(["europe/london", "Los Angeles", "utc"].map(read)).toEqual([
    "Europe/London",
    "America/Los_Angeles",
    "UTC",
  ]);
  expect(read("Asia/Kolkata")).toMatch(/^Asia\/(Kolkata|Calcutta)$/);
  expect(read("Kyiv")).toMatch(/^Europe\/(Kyiv|Kiev)$/);
  for (const typed of ["IST", "Mars/Olympus"]) expect(() => read(typed)).toThrow("pick from the list");
});
