import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { eventually } from "../bot/live-bot.ts";
import { spawnWinnow } from "./winnow.ts";

const START_MS = 120_000;

async function runService(args, env, connections) {
  const child = spawnWinnow(args, { env });
  const service = { child, log: "", exit: once(child, "exit") };
  child.stderr.on("data", (data) => {
    service.log += data;
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  await eventually(
    () => expect(service.log.match(/: (connected|listening) /g), service.log).toHaveLength(connections),
    START_MS,
  );
  return Object.assign(service, {
    /** Resolves with its exit status, or else its signal. */
    async end(signal) {
      child.kill(signal);
      const [status, by] = await service.exit;
      return status ?? by;
    },
  });
}

/** `winnow` with no arguments, once it says that it is connected everywhere. */
export const runBot = (env, platforms = 1) => runService([], env, platforms);

export const runWorker = (env, ...args) => runService(["worker", ...args], env, 1);

export async function runApi(env, ...args) {
  const service = await runService(["serve", "--port", "0", ...args], env, 1);
  return Object.assign(service, { url: service.log.match(/http:[^,]+/)[0] });
}

/** The ids of a process's children whose command line holds the name. */
export function childrenOf(pid, name) {
  const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,args="], { encoding: "utf8" });
  const rows = table.split("\n").map((line) => line.trim().split(/\s+/));
  return rows
    .filter(([, parent, ...args]) => Number(parent) === pid && args.join(" ").includes(name))
    .map(([id]) => Number(id));
}
