import { z } from "zod";
import type { Monitored } from "../adapters/monitor/server.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { checkSettings, numberFrom, WORK_KINDS, type WorkKind } from "../src/settings.ts";
import { type Session, type SessionOptions, withSession } from "./session.ts";

// What the commands that run until they are stopped have in common.

const VARIABLES = { host: "WINNOW_MONITOR_HOST", port: "WINNOW_MONITOR_PORT" };
const schema = z.object({
  host: z.string().default("127.0.0.1"),
  port: numberFrom(1, 65535).transform(Math.floor).optional(),
});

export interface Service extends Session {
  /** Reports that the service has started, and what to monitor. Resolves when the process is asked to stop. */
  serving(watched?: Partial<Monitored>): Promise<void>;
}

/** A second signal finds no listener, and ends the process at once. */
export function whenAskedToStop(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      // Not yet: the listener of proper-lockfile runs next, and kills the process if it is the only one.
      setImmediate(() => process.off("SIGINT", stop).off("SIGTERM", stop));
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}

/** No request should wait for a download, and a wrong REDIS_URL should show at once. */
async function prepare({ state, workRegistry }: Runtime, kinds: readonly WorkKind[]): Promise<void> {
  await state.read("start");
  for (const { executor, client } of workRegistry.registrations) {
    if (kinds.includes(executor.kind)) {
      await client.prepare();
    }
  }
}

async function monitored(
  session: Session,
  kinds: readonly WorkKind[],
  serve: (service: Service) => Promise<void>,
): Promise<void> {
  const { runtime } = session;
  const { host, port } = checkSettings(schema, VARIABLES, process.env);
  const now: { isServing: boolean; watched: Partial<Monitored> } = { isServing: false, watched: {} };
  const all: Monitored = {
    checks: () => ({
      serving: () => now.isServing,
      state: () => runtime.state.read("ready"),
      ...now.watched.checks?.(),
    }),
    depths: () => [
      ...runtime.workRegistry.registrations.map(({ executor, depth }): [string, number] => [
        executor.kind,
        depth,
      ]),
      ...(now.watched.depths?.() ?? []),
    ],
  };
  const stopMonitor =
    port && (await (await import("../adapters/monitor/server.ts")).startMonitor(host, port, all));
  try {
    await prepare(runtime, kinds);
    await serve({
      ...session,
      async serving(watched = {}) {
        Object.assign(now, { isServing: true, watched });
        await whenAskedToStop();
        Object.assign(now, { isServing: false, watched: {} });
      },
    });
  } finally {
    if (stopMonitor) {
      stopMonitor();
    }
  }
}

export async function runService(
  { kinds = WORK_KINDS, ...options }: SessionOptions & { kinds?: readonly WorkKind[] },
  serve: (service: Service) => Promise<void>,
): Promise<void> {
  try {
    await withSession(options, (session) => monitored(session, kinds, serve));
  } finally {
    // A client that is waiting out a rate limit, or for Redis, cannot be told to stop.
    setTimeout(() => process.exit(), 500).unref();
  }
}
