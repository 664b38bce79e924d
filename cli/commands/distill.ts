import { appendFileSync, existsSync } from "node:fs";
import type { Command } from "commander";
import { z } from "zod";
import { WinnowError } from "../../src/base/errors.ts";
import { SHIPPED_ADAPTER } from "../../src/model/adapter.ts";
import { factsOf, fetchBase } from "../../src/model/base-model.ts";
import { FIRST_TUNED } from "../../src/model/model-profile.ts";
import { counted } from "../../src/text/excerpt.ts";
import { parametersOf } from "../../src/tool/parameters.ts";
import { type Curriculum, Distiller, draftsOf } from "../../src/training/distill.ts";
import type { RowMetadata } from "../../src/training/row-maker.ts";
import type { TrainingExample } from "../../src/training/training-example.ts";
import { examplesHelp } from "../help.ts";
import { print } from "../results.ts";
import {
  addCommunityOption,
  addToolsOption,
  addTopicsOptions,
  type Session,
  type SessionOptions,
  withCommunity,
} from "../session.ts";
import { addFlags } from "../tool-options.ts";
import { checkWritable } from "../write-file.ts";

/** The model is to learn every tool and topic, so rows are held out here, and not whole domains. */
const ONE_HELD_OUT_IN = 5;

const input = z.object({
  count: z.int().min(2).max(1000).default(20).describe("Rows for each tool and each topic"),
});

type Options = SessionOptions & { output: string; tools?: string; base?: string } & Record<string, unknown>;
type Keep = (example: TrainingExample, placing: Omit<RowMetadata, "weight">) => void;

/** Returns a line that says what was kept, and why the rest was not. */
async function teach(
  subject: Curriculum,
  count: number,
  keep: Keep,
  { onProgress }: Session,
): Promise<string> {
  const { task, title } = subject;
  const rejections = new Map<string, number>();
  const report = (done: number): void => onProgress({ task: title, done, total: count, unit: "items" });
  let kept = 0;
  for await (const draft of draftsOf(subject, count)) {
    if ("example" in draft) {
      const split = kept++ % ONE_HELD_OUT_IN === 1 ? "validation" : "train";
      keep(draft.example, { task, group: title, split });
    } else {
      rejections.set(draft.rejected, (rejections.get(draft.rejected) ?? 0) + 1);
    }
    report(kept);
  }
  report(count);
  const reasons = Array.from(rejections, ([reason, times]) => `; ${times} left out as ${reason}`);
  return `${title}: ${counted(kept, "row")}${reasons.join("")}`;
}

async function distill(count: number, options: Options, session: Session): Promise<void> {
  const { runtime, community, ownTools: own } = session;
  if (!runtime.settings.llmApiUrl && !runtime.settings.llmModel) {
    const remedy =
      "Set LLM_API_URL and LLM_MODEL to a larger model on a server, or LLM_MODEL to its GGUF file.";
    throw new WinnowError("invalid_settings", `There is no teacher. ${remedy}`);
  }
  // Training on Winnow's base goes on from its adapter. Any other base learns JSON, which it knows already.
  const profile = options.base ? FIRST_TUNED : (await factsOf(SHIPPED_ADAPTER)).profile;
  const distiller = new Distiller(runtime.tools, runtime.context(community), runtime.logger, profile);
  // With only --tools, the default community's topics are left out.
  const topics = own.length > 0 && !options.topics && !options.community ? [] : community.topics.list();
  const subjects = [...own.map((tool) => distiller.forTool(tool)), ...distiller.forTopics(topics)];

  const { RowMaker } = await import("../../src/training/row-maker.ts");
  const maker = await RowMaker.open(
    options.base ?? (await fetchBase(runtime.store)),
    profile,
    runtime.logger,
  );
  try {
    // Each row is written as it comes, so a teacher that fails halfway loses none.
    const keep: Keep = (example, placing) =>
      appendFileSync(
        options.output,
        `${JSON.stringify({ ...placing, weight: 1, ...maker.render(example) })}\n`,
      );
    for (const subject of subjects) {
      await print(await teach(subject, count, keep, session));
    }
    if (!existsSync(options.output)) {
      throw new WinnowError(
        "model_failed",
        "The teacher wrote nothing usable. Set LLM_MODEL to a more capable model.",
      );
    }
    for await (const example of distiller.reminders()) {
      keep(example, { task: "agent", group: "built in", split: "train" });
    }
  } finally {
    await maker.close();
  }
}

export function addDistillCommand(program: Command): void {
  const command = program
    .command("distill")
    .description("Have a larger model write a training file for your own tools and topics.")
    .requiredOption("--output <file>", "The training file to write")
    .option("--base <file>", "The GGUF model to be trained, if not Winnow's own")
    .addHelpText(
      "after",
      `\nThe teacher is the model that LLM_API_URL and LLM_MODEL name.\n${examplesHelp([
        "distill --tools tools.js --output rows.jsonl",
        "distill --topics topics.yaml --count 40 --output rows.jsonl",
      ])}`,
    );
  const readFlags = addFlags(command, input, parametersOf({ input }));

  addCommunityOption(addTopicsOptions(addToolsOption(command))).action(async (options: Options) => {
    const { count } = input.parse(readFlags(options));
    if (existsSync(options.output)) {
      throw new WinnowError("usage", `${options.output} exists. Name a new file; the trainer takes several.`);
    }
    checkWritable(options.output);
    return withCommunity(options, (session) => distill(count, options, session));
  });
}
