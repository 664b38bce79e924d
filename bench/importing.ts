import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readSet } from "./data.ts";
import { type Benchmark, needed, secondsFor } from "./measure.ts";
import { current, freshFolder, type Program, releaseAt } from "./release.ts";

const ROUNDS = 2;

/** The whole command is timed, with its start. The rows' threads are left out, so that every message is linked. */
export const importing: Benchmark = async ({ dataDir }) => {
  const programs = [current, releaseAt(needed("BENCH_RELEASE", "a built checkout of Winnow 0.1"))];
  const rows = readSet<object>("chat/irc.test.jsonl").map((row) =>
    JSON.stringify({ ...row, thread: undefined }),
  );
  const [file, sample] = [join(dataDir, "chat.jsonl"), join(dataDir, "sample.jsonl")];
  writeFileSync(file, rows.join("\n"));
  writeFileSync(sample, rows[0] ?? "");
  const run = (program: Program, input: string): unknown =>
    program.command(freshFolder(dataDir), "import", input);
  const seconds = [0, 0];
  for (const program of programs) {
    run(program, sample);
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, program] of programs.entries()) {
      seconds[index] = (seconds[index] ?? 0) + (await secondsFor(() => run(program, file)));
    }
  }
  const [own = 0, release = 0] = seconds.map((total) => (ROUNDS * rows.length) / total);
  return [
    [
      `Import of ${rows.length} messages, a second: now; Winnow 0.1; ratio`,
      `${own.toFixed(0)}; ${release.toFixed(0)}; ${(own / release).toFixed(2)}×`,
    ],
  ];
};
