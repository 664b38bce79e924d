import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { packageFile } from "../src/package-file.ts";
import type { Benchmark } from "./measure.ts";

const REQUESTS = [
  "search for warping",
  "extract the name and city from: I am Ana Ruiz and I live in Porto",
  "write 3 examples about Filament",
  'what topic is "the nozzle is clogged"?',
];

/** Resident memory of a process and its children. Pages that they share are counted twice. */
function residentMegabytes(pid: number | undefined): number {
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

/** The peak over a terminal chat that uses both models. */
export const memory: Benchmark = async () => {
  const chat = spawn(process.execPath, [packageFile("dist/cli/main.js"), "chat"], {
    stdio: ["pipe", "ignore", "ignore"],
  });
  let peak = 0;
  const timer = setInterval(() => {
    peak = Math.max(peak, residentMegabytes(chat.pid));
  }, 250);
  chat.stdin.end(REQUESTS.join("\n"));
  const [status] = await once(chat, "exit");
  clearInterval(timer);
  return [["Peak memory with both models in use, MB", status === 0 ? peak.toFixed(0) : "the chat failed"]];
};
