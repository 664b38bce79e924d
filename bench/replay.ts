import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { packageFile } from "../src/base/package-file.ts";
import { dataPath, readJsonLines } from "./data.ts";
import type { Benchmark } from "./measure.ts";

/** The loopback platforms belong to the tests, so the test runner plays these. */
const playedBy =
  (...tests: string[]): Benchmark =>
  async ({ dataDir }) => {
    const figures = join(dataDir, `${randomUUID()}.jsonl`);
    const env = {
      ...process.env,
      REPLAY_CHAT: dataPath("chat/irc.test.jsonl"),
      REPLAY_HISTORY: dataPath("conversations/irc.train.jsonl"),
      REPLAY_FIGURES: figures,
    };
    const runner = [packageFile("node_modules/vitest/vitest.mjs"), "run", ...tests, "--maxWorkers=1"];
    execFileSync(process.execPath, runner, {
      cwd: packageFile("."),
      env,
      stdio: ["ignore", process.stderr, "inherit"],
    });
    return readJsonLines(figures);
  };

export const replay = playedBy("test/replay/replay", "test/replay/stalls");
export const suggestions = playedBy("test/replay/suggestions");
