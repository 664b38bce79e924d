import { SingleBar } from "cli-progress";
import type { Progress } from "../src/base/progress.ts";

/** Work that is over sooner than this shows no bar. */
const QUIET_MS = 1000;
/** Where standard error is a file or a pipe, a line is written this often. */
const LOG_EVERY_MS = 5000;

/** One bar at a time on standard error, for the long task that started first. */
export class ProgressBars {
  readonly #started = new Map<string, number>();
  #shown: { task: string; bar: SingleBar } | undefined;

  readonly report = ({ task, done, total, unit }: Progress): void => {
    const scale = (value: number): number => (unit === "bytes" ? Math.round(value / 1e6) : value);
    const started = this.#started.get(task) ?? performance.now();
    this.#started.set(task, started);
    const isOver = done >= total;
    if (!this.#shown && !isOver && (unit === "bytes" || performance.now() - started > QUIET_MS)) {
      const bar = new SingleBar({
        format: `${task} [{bar}] {value}/{total}${unit === "bytes" ? " MB" : ""}{eta_formatted}`,
        barsize: 24,
        clearOnComplete: true,
        noTTYOutput: true,
        notTTYSchedule: LOG_EVERY_MS,
        formatTime: (seconds) => timeLeft(Number(seconds)),
        linewrap: true,
      });
      bar.start(scale(total), scale(done));
      this.#shown = { task, bar };
    }
    if (this.#shown?.task === task) {
      this.#shown.bar.update(scale(done));
      if (isOver) {
        this.clear();
      }
    }
    if (isOver) {
      this.#started.delete(task);
    }
  };

  clear(): void {
    this.#shown?.bar.stop();
    this.#shown = undefined;
  }
}

function timeLeft(seconds: number): string {
  if (!(seconds > 0)) {
    return "";
  }
  return seconds < 100 ? `, ${seconds} s left` : `, ${Math.round(seconds / 60)} min left`;
}
