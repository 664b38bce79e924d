import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { packageFile } from "../../src/base/package-file.ts";
import { tempFolder } from "../fixtures.ts";

export function spawnWinnow(args, { env = {}, cwd = tempFolder() } = {}) {
  return spawn(process.execPath, [packageFile("dist/cli/main.js"), ...args], {
    cwd,
    env: { ...process.env, WINNOW_DATA_DIR: join(cwd, "data"), ...env },
  });
}

/** Runs the compiled command to its end. */
export async function winnow(args, { stdin = "", ...options } = {}) {
  const child = spawnWinnow(args, options);
  child.stdin.on("error", () => {}).end(stdin);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "exit"),
  ]);
  const rows = args.includes("--json")
    ? stdout
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line))
    : [];
  return { stdout, stderr, status, rows };
}
