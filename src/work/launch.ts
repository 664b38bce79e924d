import { type ChildProcess, fork } from "node:child_process";

/** How to start one of Winnow's own child processes. */
export interface LaunchOptions {
  program: string;
  args?: string[];
  /** Variables to add to this process's own environment. */
  environment?: Record<string, string>;
  /** Flags for Node.js, in place of the one that keeps its heap small. */
  nodeFlags?: string[];
}

const spares = new Map<ChildProcess, string>();

const keyOf = ({ program, args, environment }: LaunchOptions): string =>
  JSON.stringify([program, args, environment]);

function forkChild({ program, args, environment, nodeFlags }: LaunchOptions): ChildProcess {
  const child = fork(program, args, {
    env: { ...process.env, ...environment },
    execArgv: nodeFlags ?? ["--max-semi-space-size=2"],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  child.on("error", () => {});
  if (!child.connected) {
    throw new Error("It has no channel");
  }
  return child;
}

/**
 * Starts a process early, for the next `launch` with the same options to take. It does not keep the parent
 * alive.
 */
export function launchAhead(what: LaunchOptions): void {
  const child = forkChild(what);
  child.unref();
  child.channel?.unref();
  process.once("exit", () => child.kill("SIGKILL"));
  spares.set(child, keyOf(what));
}

export function launch(what: LaunchOptions): ChildProcess {
  const [spare] = [...spares].find(([child, key]) => key === keyOf(what) && child.connected) ?? [];
  if (!spare) {
    return forkChild(what);
  }
  spares.delete(spare);
  return spare;
}
