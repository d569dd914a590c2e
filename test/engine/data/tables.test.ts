import fc from "fast-check";
import { expect, test } from "vitest";
import { loadTables } from "../../../engine/data/load.js";
import { packTables, unpackTables } from "../../../engine/data/tables.js";

test("tables come back as they were packed, at any alignment", () => {
  const tables = fc.record(
    { bytes: fc.uint8Array(), costs: fc.int16Array(), weights: fc.float64Array() },
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(tables, fc.nat(8), (original, shift) => {
      const shifted = new Uint8Array([...new Uint8Array(shift), ...packTables(original)]).subarray(shift);
      expect(unpackTables(shifted)).toEqual(original);
    }),
  );
});

test("missing data says how to build it", () => {
  expect(() => loadTables("absent")).toThrow('The word data "absent" is missing. Run "npm run build".');
});
