import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { fetchBase } from "../../src/model/base-model.ts";
import { LATEST_TUNED } from "../../src/model/model-profile.ts";
import { Runtime } from "../../src/runtime/runtime.ts";
import { readSettings } from "../../src/settings.ts";
import { RowMaker, type TrainerRow } from "../../src/training/row-maker.ts";
import { faultIn } from "../../src/training/training-example.ts";
import { agent } from "./agent.ts";
import { classification } from "./classification.ts";
import { contrastsOf } from "./contrasts.ts";
import { Dice } from "./dice.ts";
import { entities } from "./entities.ts";
import { choices, extraction } from "./extraction.ts";
import { naming } from "./naming.ts";
import { RealChat } from "./real-chat.ts";
import { relations } from "./relations.ts";
import { PublicSets } from "./sources.ts";
import { summaries } from "./summaries.ts";
import { isHeldOut, type Task, type Workshop } from "./task.ts";
import { descriptions, expansion, generation } from "./writing.ts";

/** Free text has many right wordings. At full weight, its loss would drown that of the tasks with one answer. */
const TASKS: Record<string, { build: Task; weight: number }> = {
  agent: { build: agent, weight: 1.5 },
  extraction: { build: extraction, weight: 1 },
  entities: { build: entities, weight: 1 },
  relations: { build: relations, weight: 1 },
  classification: { build: classification, weight: 1 },
  choices: { build: choices, weight: 1 },
  naming: { build: naming, weight: 0.3 },
  expansion: { build: expansion, weight: 0.15 },
  summaries: { build: summaries, weight: 0.15 },
  generation: { build: generation, weight: 0.08 },
  descriptions: { build: descriptions, weight: 0.08 },
};

/** The share of groups that are written in JSON, as an exported model is asked on a server. */
const SHARE_AS_SERVER = 0.14;

async function* rowsOfPass(pass: number, workshop: Workshop, maker: RowMaker): AsyncGenerator<TrainerRow> {
  let count = 0;
  for (const [task, { build, weight }] of Object.entries(TASKS)) {
    for await (const { domain, examples } of build(workshop)) {
      const group = `${pass}/${domain}/${count++}`;
      const split = isHeldOut(domain) ? "validation" : "train";
      const asServer = workshop.dice.chance(SHARE_AS_SERVER);
      for (const example of split === "train" || pass === 1 ? examples : []) {
        const fault = faultIn(example);
        if (fault) {
          console.error(`Left out of ${task}, ${domain}: ${fault}`);
        } else {
          yield { task, group, split, weight, ...maker.render(example, { asServer }) };
        }
      }
    }
  }
}

const jsonLines = (rows: object[]): string => rows.map((row) => `${JSON.stringify(row)}\n`).join("");

const options = new Command("npm run dataset --")
  .description("Build the training set from the product's own prompts.")
  .requiredOption("--data <folder>", "The public data sets")
  .requiredOption("--output <folder>", "Where rows.jsonl and contrasts.jsonl go")
  .option("--passes <count>", "How often to go over the sources, each time reworded", Number, 2)
  .option("--base <file>", "The GGUF model to be trained, if not Winnow's own")
  .parse()
  .opts<{ data: string; output: string; passes: number; base?: string }>();

const runtime = new Runtime(readSettings(process.env), []);
const maker = await RowMaker.open(
  options.base ?? (await fetchBase(runtime.store)),
  LATEST_TUNED,
  runtime.logger,
);
try {
  const context = runtime.context(runtime.openCommunity("training", { inMemory: true }));
  const rows: TrainerRow[] = [];
  const sets = new PublicSets(options.data);
  const chat = new RealChat(sets);
  for (let pass = 1; pass <= options.passes; pass++) {
    const workshop = {
      sets,
      chat,
      dice: new Dice(pass),
      context,
      logger: runtime.logger,
    };
    for await (const row of rowsOfPass(pass, workshop, maker)) {
      rows.push(row);
    }
  }
  mkdirSync(options.output, { recursive: true });
  writeFileSync(join(options.output, "rows.jsonl"), jsonLines(rows));
  writeFileSync(join(options.output, "contrasts.jsonl"), jsonLines(contrastsOf(rows)));
  const count = (task: string, split: string): number =>
    rows.filter((row) => row.task === task && row.split === split).length;
  console.table(
    Object.keys(TASKS).map((task) => ({
      task,
      train: count(task, "train"),
      validation: count(task, "validation"),
    })),
  );
} finally {
  await Promise.all([maker.close(), runtime.close()]);
}
