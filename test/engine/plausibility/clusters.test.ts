import { expect, test } from "vitest";
import { clustersOf, countClusters } from "../../../engine/plausibility/clusters.js";

// Three words have each of <str, i and ng>, so each has an oddness of 8 - log2(3 + 1) = 6.
const counts = countClusters(["string", "string", "string"]);

test.each([
  ["string", { str: 6, i: 6, ng: 6 }],
  ["ngistr", { ng: 8, i: 6, str: 8 }],
  ["ingstra", { i: 6, ngstr: 6, a: 8 }],
  ["istrnga", { i: 6, strng: 8, a: 8 }],
  ["yquay", { yqu: 8, a: 8, y: 8 }],
])("judges each cluster of %s by where it stands", (word, oddnesses) => {
  const clusters = clustersOf(counts, word).map(({ start, end, oddness }) => [
    word.slice(start, end),
    oddness,
  ]);
  expect(clusters).toEqual(Object.entries(oddnesses));
});
