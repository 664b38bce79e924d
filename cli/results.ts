import { once } from "node:events";
import type { Command } from "commander";
import { drawView } from "../adapters/terminal/draw-view.ts";
import { isOutage, WinnowError } from "../src/base/errors.ts";
import type { OnProgress } from "../src/base/progress.ts";
import type { InputDocument } from "../src/tool/input-documents.ts";
import type { Outcome } from "../src/tool/tool.ts";
import { printable } from "../src/view.ts";
import type { Input } from "./inputs.ts";
import type { Journal } from "./journal.ts";
import type { Output, Result } from "./output.ts";

/** After this many outages in a row, the remaining rows are reported without being tried. */
const MOST_OUTAGES = 3;

export interface Batch {
  inputs: Input[];
  run(document: InputDocument): Promise<Outcome>;
  output: Output;
  journal?: Journal;
  rowsAtOnce?: number;
  onProgress: OnProgress;
}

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

async function resultOf({ place, digest, read }: Input, { run, journal }: Batch): Promise<Result> {
  if (digest && journal) {
    return { place, outcome: await journal.once(digest(), async () => run(await read())) };
  }
  const document = await read();
  return { place, text: document.name ? undefined : document.text, outcome: await run(document) };
}

/** Gives every input a result or an error. Once the model or the disk is plainly down, the rest are not tried. */
function attempter(batch: Batch): (input: Input) => Promise<Result> {
  const outages: WinnowError[] = [];
  return async (input) => {
    const lasting = outages[MOST_OUTAGES - 1];
    if (lasting) {
      return { place: input.place, error: lasting };
    }
    try {
      const result = await resultOf(input, batch);
      outages.length = 0;
      return result;
    } catch (error) {
      if (!(error instanceof WinnowError) || error.code === "usage") {
        throw error;
      }
      if (isOutage(error)) {
        outages.push(error);
      }
      return { place: input.place, error };
    }
  };
}

/** Runs every input and prints the results in order. A row that fails is reported, and the rest go on. */
export async function printResults(batch: Batch): Promise<void> {
  const { inputs, output, journal, rowsAtOnce = 1, onProgress } = batch;
  const attempt = attempter(batch);
  // Results that scroll by on the terminal show progress well enough, and would tear a bar.
  const hasBar = inputs.length > 1 && (output.isDeferred || !process.stdout.isTTY);
  const report = (done: number): void => {
    if (hasBar) {
      onProgress({ task: inputs[0]?.digest ? "Files" : "Rows", done, total: inputs.length, unit: "items" });
    }
  };
  let lastError: string | undefined;
  report(0);
  for (let start = 0; start < inputs.length; start += rowsAtOnce) {
    const running = inputs.slice(start, start + rowsAtOnce).map(attempt);
    // Each is awaited in order below. This only prevents an unhandled rejection while an earlier one is
    // pending.
    void Promise.allSettled(running);
    for (const [index, pending] of running.entries()) {
      const result = await pending;
      if ("error" in result) {
        const { place, error } = result;
        const line =
          place && !isOutage(error) && !error.message.includes(place)
            ? `${place}: ${error.message}`
            : error.message;
        if (line !== lastError) {
          console.error(printable(line));
        }
        lastError = line;
        process.exitCode = 1;
      }
      for (const line of output.linesFor({
        ...result,
        isFile: inputs[start + index]?.digest !== undefined,
      })) {
        await print(line);
      }
      report(start + index + 1);
    }
  }
  for (const line of output.end()) {
    await print(line);
  }
  await journal?.close(lastError === undefined);
}
