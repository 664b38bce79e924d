import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import { metricsEvents } from "../../src/log/metrics-events.ts";

const SECONDS = [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300];

const SAMPLE_MS = 100;

function observeDelay(histogram: Histogram): void {
  let last = performance.now();
  const sample = (): void => {
    const now = performance.now();
    histogram.observe(Math.max(0, now - last - SAMPLE_MS) / 1000);
    last = now;
  };
  setInterval(sample, SAMPLE_MS).unref();
}

/** The process's metrics in Prometheus's format. `depths` gives how many jobs or events each queue holds. */
export function createMetrics(depths: () => [queue: string, depth: number][]): Registry {
  const register = new Registry();
  const registers = [register];
  collectDefaultMetrics({ register });
  new Gauge({
    name: "winnow_queue_depth",
    help: "Jobs or events that are waiting or under way",
    labelNames: ["queue"],
    registers,
    collect() {
      this.reset();
      for (const [queue, depth] of depths()) {
        this.inc({ queue }, depth);
      }
    },
  });
  const seconds = new Histogram({
    name: "winnow_tool_seconds",
    help: "How long a tool took, waiting included",
    labelNames: ["tool"],
    buckets: SECONDS,
    registers,
  });
  const failures = new Counter({
    name: "winnow_failures_total",
    help: "Failures, by what was being done and the error's code",
    labelNames: ["doing", "code"],
    registers,
  });
  const sorted = new Counter({
    name: "winnow_messages_total",
    help: "Messages classified and archived",
    registers,
  });
  const unsure = new Counter({
    name: "winnow_messages_unsure_total",
    help: "Those whose topic was unsure",
    registers,
  });

  observeDelay(
    new Histogram({
      name: "winnow_event_loop_delay_seconds",
      help: "How late a timer ran, sampled ten times a second. Nothing is acknowledged while the event loop is held",
      buckets: SECONDS,
      registers,
    }),
  );

  metricsEvents
    .on("tool", (tool, taken) => seconds.observe({ tool }, taken))
    .on("failure", (doing, code) => failures.inc({ doing, code }))
    .on("sorted", (all, doubtful) => {
      sorted.inc(all);
      unsure.inc(doubtful);
    });
  return register;
}
