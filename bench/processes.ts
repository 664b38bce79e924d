import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { packageFile } from "../src/base/package-file.ts";

const SAMPLE_MS = 250;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const address = server.address();
  server.close();
  return typeof address === "object" && address ? address.port : 0;
}

export const spawnWinnow = (args: string[], env: object = {}): ChildProcess =>
  spawn(process.execPath, [packageFile("dist/cli/main.js"), ...args], { env: { ...process.env, ...env } });

/** Resolves when the process has written the words to either of its outputs. */
export function whenItSays(child: ChildProcess, words: RegExp): Promise<void> {
  return new Promise((resolve, reject) => {
    for (const output of [child.stdout, child.stderr]) {
      output?.on("data", (data) => words.test(String(data)) && resolve());
    }
    child.on("error", reject).on("exit", () => reject(new Error(`${child.spawnargs.join(" ")} ended early`)));
  });
}

/** Resident memory of a process and its children. Pages that they share are counted twice. */
export function residentMegabytes(pid: number | undefined): number {
  const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" });
  const rows = table
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  return (
    rows.reduce(
      (sum, [id, parent, kilobytes = 0]) => sum + (id === pid || parent === pid ? kilobytes * 1024 : 0),
      0,
    ) / 1e6
  );
}

/** Runs a command to its end. */
export async function measureCommand(
  args: string[],
  stdin = "",
): Promise<{ seconds: number; megabytes: number }> {
  const started = performance.now();
  const child = spawnWinnow(args);
  let megabytes = 0;
  const timer = setInterval(() => {
    megabytes = Math.max(megabytes, residentMegabytes(child.pid));
  }, SAMPLE_MS);
  child.stdout?.resume();
  child.stderr?.resume();
  child.stdin?.end(stdin);
  const [status] = await once(child, "exit");
  clearInterval(timer);
  if (status !== 0) {
    throw new Error(`winnow ${args.join(" ")} failed`);
  }
  return { seconds: (performance.now() - started) / 1000, megabytes };
}
