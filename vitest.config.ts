import { defineConfig } from "vitest/config";

// Files share a process, since importing the product anew for each would take minutes in all.
const common = { isolate: false, setupFiles: ["test/setup.ts"], testTimeout: 180_000, hookTimeout: 180_000 };
/** These never load the language model, and spend most of their time waiting. */
const SCRIPTED = [
  "test/{adapters,archive,discovery,exports,faults,files,formats,math,properties,reports,servers,state,topics,training,work}/**/*.test.ts",
  "test/model/{model-store,outside-server}.test.ts",
  "test/cli/{commands,options,setup}.test.ts",
  "test/tools/extract-documents.test.ts",
  "test/{settings,surface}.test.ts",
];

export default defineConfig({
  test: {
    projects: [
      {
        test: { ...common, name: "scripted", include: SCRIPTED, maxWorkers: 2, sequence: { groupOrder: 1 } },
      },
      {
        test: {
          ...common,
          name: "model",
          include: ["test/**/*.test.ts"],
          exclude: SCRIPTED,
          // The real model takes every core, and slows many times over when it has to share one.
          fileParallelism: false,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});
