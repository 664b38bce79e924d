import { once } from "node:events";
import type { Command } from "commander";
import { drawView, faint } from "../adapters/terminal/draw-view.ts";
import type { Outcome } from "../src/bot/tool.ts";
import { printable } from "../src/bot/view.ts";
import { isOutage, WinnowError } from "../src/errors.ts";
import type { OnProgress } from "../src/progress.ts";
import { excerpt } from "../src/text/excerpt.ts";
import type { Input } from "./inputs.ts";

/** After this many outages in a row, the remaining rows are reported without being tried. */
const MOST_OUTAGES = 3;

export interface Batch {
  inputs: Input[];
  run(text: string): Promise<Outcome>;
  json: boolean | undefined;
  rowsAtOnce?: number;
  onProgress: OnProgress;
}

type Result = { input: Input } & ({ text: string; outcome: Outcome } | { error: WinnowError });

export function addJsonOption(command: Command): Command {
  return command.option("--json", "Print each result as a line of JSON");
}

export async function print(text: string): Promise<void> {
  if (!process.stdout.write(`${text}\n`)) {
    await once(process.stdout, "drain");
  }
}

export function printOutcome({ result, view }: Outcome, json: boolean | undefined): Promise<void> {
  return print(json ? JSON.stringify(result) : drawView(view));
}

function format(result: Result, json: boolean | undefined): string[] {
  if ("error" in result) {
    const { code, message } = result.error;
    return json ? [JSON.stringify({ error: { code, message } })] : [];
  }
  if (json) {
    return [JSON.stringify(result.outcome.result)];
  }
  const heading =
    result.input.place && faint(printable(`${result.input.place}: ${excerpt(result.text, 80)}`));
  return heading ? [heading, drawView(result.outcome.view), ""] : [drawView(result.outcome.view)];
}

/** Runs every input and prints the results in order. A row that fails is reported, and the rest go on. */
export async function printResults({ inputs, run, json, rowsAtOnce = 1, onProgress }: Batch): Promise<void> {
  const outages: WinnowError[] = [];
  const attempt = async (input: Input): Promise<Result> => {
    try {
      const lasting = outages[MOST_OUTAGES - 1];
      if (lasting) {
        return { input, error: lasting };
      }
      const text = input.read();
      const outcome = await run(text);
      outages.length = 0;
      return { input, text, outcome };
    } catch (error) {
      if (!(error instanceof WinnowError) || error.code === "usage") {
        throw error;
      }
      if (isOutage(error)) {
        outages.push(error);
      }
      return { input, error };
    }
  };

  // Results that scroll by on the terminal show progress well enough, and would tear a bar.
  const report = (done: number): void => {
    if (!process.stdout.isTTY && inputs.length > 1) {
      onProgress({ task: "Rows", done, total: inputs.length, unit: "items" });
    }
  };
  let lastError: string | undefined;
  for (let start = 0; start < inputs.length; start += rowsAtOnce) {
    const running = inputs.slice(start, start + rowsAtOnce).map(attempt);
    // Each is awaited in its turn below; this only keeps a later one from failing unheard meanwhile.
    void Promise.allSettled(running);
    for (const [index, pending] of running.entries()) {
      const result = await pending;
      if ("error" in result) {
        const { message } = result.error;
        const line =
          result.input.place && !isOutage(result.error) ? `${result.input.place}: ${message}` : message;
        if (line !== lastError) {
          console.error(printable(line));
        }
        lastError = line;
        process.exitCode = 1;
      }
      for (const line of format(result, json)) {
        await print(line);
      }
      report(start + index + 1);
    }
  }
}
