import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command, Option } from "commander";
import { partition } from "es-toolkit/array";
import { cosineScaleOf } from "../../src/conversations/closeness.ts";
import { modelPath, type StoredModels } from "../../src/conversations/models.ts";
import { Runtime } from "../../src/runtime/runtime.ts";
import { readSettings } from "../../src/settings.ts";
import { scoreJudge, trainJudge } from "./judging.ts";
import { labelledIn, writtenConversations } from "./labels.ts";
import { scoreLinker, trainLinker } from "./linking.ts";
import { readLogs } from "./logs.ts";
import { matchRows, trainMatcher } from "./matching.ts";
import { trainRouter } from "./routing.ts";

/** The written communities on which the linker is scored. */
const HELD_OUT = ["a web framework", "a video game", "cooking, gardening and pets", "internal IT and HR"];

const options = new Command("npm run train:conversations --")
  .description("Train the models in models/conversations, and score them on the development logs.")
  .requiredOption("--data <folder>", "The public data sets")
  .addOption(new Option("--only <part>", "Train only this part").choices(["linker", "answers", "router"]))
  .parse()
  .opts<{ data: string; only?: string }>();

function save<Name extends keyof StoredModels>(name: Name, model: StoredModels[Name]): void {
  writeFileSync(modelPath(name), `${JSON.stringify(model)}\n`);
  console.log(`Wrote ${modelPath(name)}`);
}

const runtime = new Runtime(readSettings(process.env), []);
try {
  const { encoder } = runtime;
  const logs = await readLogs(join(options.data, "conversations/irc.train.jsonl"), encoder);
  const devLogs = await readLogs(join(options.data, "conversations/irc.dev.jsonl"), encoder);
  const written = await writtenConversations(encoder);

  const conversations = [...labelledIn(logs, "train"), ...written];
  const isWanted = (part: string): boolean => (options.only ?? part) === part;

  if (isWanted("linker")) {
    const [heldOut, rest] = partition(written, ({ group }) => HELD_OUT.includes(group));
    const linker = trainLinker(logs, rest);
    save("linker", linker.store());
    console.table(scoreLinker(linker, devLogs, heldOut));
  }
  if (isWanted("answers")) {
    const judge = trainJudge(conversations);
    const scale = await cosineScaleOf(encoder);
    save("judge", {
      roles: judge.roles.store(),
      picker: judge.picker.store(),
      encoder: { id: encoder.id, ...scale },
    });
    console.table(scoreJudge(labelledIn(devLogs, "dev"), () => judge));
    const { same, helps, covers } = trainMatcher(
      await matchRows(conversations, (group) => ({ ...judge.without(group), encoder })),
    );
    save("matcher", { same: same.store(), helps: helps.store(), covers: covers.store() });
  }
  if (isWanted("router")) {
    save("router", (await trainRouter(conversations, encoder)).store());
  }
} finally {
  await runtime.close();
}
