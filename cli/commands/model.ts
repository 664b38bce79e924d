import { join } from "node:path";
import { type Command, Option } from "commander";
import { WinnowError } from "../../src/base/errors.ts";
import { ENGLISH_ENCODER, embeddedModelOf } from "../../src/encoder/embedded-models.ts";
import { modelPaths } from "../../src/model/adapter.ts";
import { factsOf, fetchBase } from "../../src/model/base-model.ts";
import { PRECISIONS, type Precision } from "../../src/model/export/precision.ts";
import { pathsToLoad } from "../../src/model/tuned-model.ts";
import { tunedTemplate } from "../../src/model/turn-markers.ts";
import { examplesHelp } from "../help.ts";
import { print } from "../results.ts";
import { type Session, withSession } from "../session.ts";
import { fileWriter, makeFolder } from "../write-file.ts";

async function exportModel(
  folder: string,
  precision: Precision,
  { runtime, onProgress }: Session,
): Promise<void> {
  const { base, adapter } = await modelPaths(runtime.settings, runtime.store);
  if (!adapter) {
    const remedy =
      "Set LLM_ADAPTER to one, or unset LLM_MODEL, LLM_ADAPTER and LLM_API_URL to export Winnow's own.";
    throw new WinnowError("invalid_settings", `There is no adapter to merge. ${remedy}`);
  }
  makeFolder(folder);
  const name = `winnow-${precision}.gguf`;
  const [model, modelfile] = [join(folder, name), join(folder, "Modelfile")];
  const { mergedModel } = await import("../../src/model/export/merge.ts");
  await fileWriter(model)(mergedModel({ base, adapter, precision, onProgress }));
  await fileWriter(modelfile)(
    tunedTemplate("Modelfile", await factsOf(adapter)).replace("winnow.gguf", name),
  );
  await print(`${model}\n${modelfile}`);
}

export function addModelCommand(program: Command): void {
  const model = program.command("model").description("Manage the model files.");
  model
    .command("fetch")
    .description("Download and prepare every model now, and print where the files are.")
    .action(() =>
      withSession({}, async ({ runtime }) => {
        await print(await fetchBase(runtime.store));
        const { model, tokenizer } = await (embeddedModelOf(runtime.settings) ?? ENGLISH_ENCODER).fetch(
          runtime.store,
        );
        await print(`${model}\n${tokenizer}`);
        await print((await pathsToLoad({}, runtime.store, runtime.logger)).base);
      }),
    );
  model
    .command("export")
    .description("Write the tuned model as one GGUF file, with a Modelfile for Ollama.")
    .argument("<folder>", "Where the two files go")
    .addOption(
      new Option("--precision <name>", "How the weights are stored").choices(PRECISIONS).default("q8_0"),
    )
    .addHelpText("after", examplesHelp(["model export exported", "model export exported --precision q4_0"]))
    .action((folder: string, { precision }: { precision: Precision }) =>
      withSession({}, (session) => exportModel(folder, precision, session)),
    );
}
