import { statSync } from "node:fs";
import { ModelStore } from "../src/downloads/model-store.ts";
import { startEncoderAhead } from "../src/encoder/embedded-encoder.ts";
import { embeddedModelOf } from "../src/encoder/embedded-models.ts";
import { readSettings } from "../src/settings.ts";

/** Short commands that are sure to need the encoder, and those that are sure to need the language model. */
const NEED_ENCODER = ["classify", "intent", "sentiment", "search", "expand"];
const NEED_MODEL = ["expand", "search", "name", "generate", "ask"];

/** The size of the files whose text is to be encoded. */
const bytesNamedIn = (args: string[]): number =>
  args
    .filter((_, index) => ["--topics", "--input"].includes(args[index - 1] ?? ""))
    .reduce((bytes, path) => bytes + (statSync(path, { throwIfNoEntry: false })?.size ?? 0), 0);

/** The models take at least as long to load as the rest of the program, so all load side by side. */
export async function giveModelsHeadStart([command = "", ...args]: string[]): Promise<void> {
  if (args.some((arg) => ["--queue", "--help", "-h"].includes(arg))) {
    return;
  }
  try {
    const settings = readSettings(process.env);
    const store = new ModelStore(settings);
    if (
      NEED_MODEL.includes(command) &&
      !(command in settings.llmTaskModels) &&
      !args.includes("--no-expand")
    ) {
      await (await import("../src/model/embedded/llama-launch.ts")).startModelAhead(settings, store);
    }
    const encoder = embeddedModelOf(settings);
    if (NEED_ENCODER.includes(command) && encoder && !settings.queue.includes("encoding")) {
      await startEncoderAhead(encoder, store, bytesNamedIn(args));
    }
  } catch {
    // The command will hit the same error, and report it.
  }
}
