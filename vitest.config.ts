import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: ["test/fetch-encoder.ts"],
    setupFiles: ["test/setup.ts"],
    // `npm run test:quick` leaves out the tests that have either tag.
    tags: [
      { name: "language-model", description: "Needs the files of the embedded language model." },
      { name: "slow", description: "Starts whole processes, reads pictures or waits out timers." },
    ],
    // Files share a process, since importing the product anew for each would take minutes in all.
    isolate: false,
    // Each may hold a gigabyte of models.
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
