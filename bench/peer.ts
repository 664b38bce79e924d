import { spawnSync } from "node:child_process";
import { packageFile } from "../src/base/package-file.ts";
import type { Figure } from "./measure.ts";

export const NO_PEER: Figure = ["The peer", "did not run; docs/benchmarks.md says how to set it up"];

/** Runs a Python script of this folder with JSON in and out. Undefined if it fails. */
export function runPeer<Answer>(script: string, job: unknown): Answer | undefined {
  const { status, stdout } = spawnSync(
    process.env.BENCH_PYTHON ?? "python3",
    [packageFile(`bench/${script}`)],
    {
      input: JSON.stringify(job),
      encoding: "utf8",
      maxBuffer: Infinity,
      // A Python that may not keep its bytecode starts several times slower, and would be no fair peer.
      env: { ...process.env, PYTHONDONTWRITEBYTECODE: "" },
    },
  );
  return status === 0 ? JSON.parse(stdout) : undefined;
}
