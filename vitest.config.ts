import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/seed.ts"],
    // End-to-end tests mostly wait, so a few at once is quicker even on two cores.
    maxWorkers: 4,
    // Files then share the libraries and word models that they load, which are most of their cost.
    isolate: false,
    // They start Postgres and several Node processes, which is slow on a busy machine.
    testTimeout: 240_000,
    hookTimeout: 90_000,
    expect: { requireAssertions: true },
  },
});
