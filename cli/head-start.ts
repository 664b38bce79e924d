import { statSync } from "node:fs";
import { ModelStore } from "../src/downloads/model-store.ts";
import { startEncoderAhead } from "../src/encoder/embedded-encoder.ts";
import { embeddedModelOf } from "../src/encoder/embedded-models.ts";
import { readSettings } from "../src/settings.ts";

/** Short commands whose first need is the encoder. */
const QUICK_COMMANDS = ["classify", "intent", "sentiment", "search", "expand"];

/** The size of the files whose text is to be encoded. */
const bytesNamedIn = (args: string[]): number =>
  args
    .filter((_, index) => ["--topics", "--input"].includes(args[index - 1] ?? ""))
    .reduce((bytes, path) => bytes + (statSync(path, { throwIfNoEntry: false })?.size ?? 0), 0);

/** The encoder takes about as long to load as the rest of the program, so the two load side by side. */
export async function giveEncoderHeadStart([command = "", ...args]: string[]): Promise<void> {
  if (!QUICK_COMMANDS.includes(command) || args.includes("--queue")) {
    return;
  }
  try {
    const settings = readSettings(process.env);
    const model = embeddedModelOf(settings);
    if (model && !settings.queue.includes("encoding")) {
      await startEncoderAhead(model, new ModelStore(settings), bytesNamedIn(args));
    }
  } catch {
    // The command will hit the same error, and report it.
  }
}
