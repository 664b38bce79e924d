import { Hono } from "hono";
import { listen } from "../listen.ts";
import { createMetrics } from "./metrics.ts";

export interface Monitored {
  /** Each thing that has to work for the process to be of use, with the way to ask whether it does. */
  checks(): Record<string, () => unknown>;
  depths(): [queue: string, depth: number][];
}

async function passes(check: () => unknown): Promise<boolean> {
  try {
    return Boolean(await check());
  } catch {
    return false;
  }
}

/** Serves `/health`, `/ready` and `/metrics`, none of which holds anyone's text. Returns the function that stops it. */
export async function startMonitor(
  host: string,
  port: number,
  { checks, depths }: Monitored,
): Promise<() => void> {
  const metrics = createMetrics(depths);
  const app = new Hono()
    .get("/health", (context) => context.json({ alive: true }))
    .get("/ready", async (context) => {
      const results = await Promise.all(
        Object.entries(checks()).map(async ([name, check]) => [name, await passes(check)] as const),
      );
      const ready = results.every(([, isFine]) => isFine);
      return context.json({ ready, checks: Object.fromEntries(results) }, ready ? 200 : 503);
    })
    .get("/metrics", async (context) =>
      context.text(await metrics.metrics(), 200, { "content-type": metrics.contentType }),
    );

  const remedy =
    "Set WINNOW_MONITOR_HOST and WINNOW_MONITOR_PORT to a free address. Beside another Winnow, start this one with a port of its own, or with WINNOW_MONITOR_PORT= for none.";
  const server = await listen(app.fetch, { host, port, remedy });
  return () => server.close().closeAllConnections();
}
