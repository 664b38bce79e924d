import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { packageFile } from "../src/base/package-file.ts";
import { dataPath, readJsonLines } from "./data.ts";
import type { Benchmark } from "./measure.ts";

/** The loopback platforms belong to the tests, so the test runner plays this one. */
export const replay: Benchmark = async ({ dataDir }) => {
  const figures = join(dataDir, "figures.jsonl");
  const env = { ...process.env, REPLAY_CHAT: dataPath("chat/irc.test.jsonl"), REPLAY_FIGURES: figures };
  const runner = [packageFile("node_modules/vitest/vitest.mjs"), "run", "test/replay", "--maxWorkers=1"];
  execFileSync(process.execPath, runner, {
    cwd: packageFile("."),
    env,
    stdio: ["ignore", process.stderr, "inherit"],
  });
  return readJsonLines(figures);
};
