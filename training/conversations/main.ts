import assert from "node:assert";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command, Option } from "commander";
import { partition } from "es-toolkit/array";
import { modelPath, type StoredModels } from "../../src/conversations/models.ts";
import { ENGLISH_ENCODER, isMultilingual } from "../../src/encoder/embedded-models.ts";
import { Runtime } from "../../src/runtime/runtime.ts";
import { readSettings } from "../../src/settings.ts";
import { translationsFor } from "../translations.ts";
import { HIDING, inOtherWords, scoreJudge, trainJudge } from "./judging.ts";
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

const runtime = new Runtime(readSettings(process.env), []);
const { encoder } = runtime;

function save<Name extends keyof StoredModels>(name: Name, model: StoredModels[Name]): void {
  writeFileSync(modelPath(name, encoder), `${JSON.stringify(model)}\n`);
  console.log(`Wrote ${modelPath(name, encoder)}`);
}

try {
  const isEnglish = encoder.id === ENGLISH_ENCODER.id;
  assert(
    isEnglish || isMultilingual(encoder),
    "Unset ENCODER_API_URL: these models are for the embedded encoders.",
  );
  const hiding = isEnglish ? HIDING.english : HIDING.multilingual;
  const logs = await readLogs(join(options.data, "conversations/irc.train.jsonl"), encoder);
  const devLogs = await readLogs(join(options.data, "conversations/irc.dev.jsonl"), encoder);
  const written = await writtenConversations(encoder);

  const conversations = [...labelledIn(logs, "train"), ...written];
  const isWanted = (part: string): boolean => (options.only ?? part) === part;

  if (isWanted("linker") && isEnglish) {
    const [heldOut, rest] = partition(written, ({ group }) => HELD_OUT.includes(group));
    const linker = trainLinker(logs, rest);
    save("linker", linker.store());
    console.table(scoreLinker(linker, devLogs, heldOut));
  }
  if (isWanted("answers")) {
    const judge = trainJudge(conversations, hiding);
    save("judge", {
      roles: judge.roles.store(),
      picker: judge.picker.store(),
      encoder: { id: encoder.id },
    });
    const dev = labelledIn(devLogs, "dev");
    console.table({
      "as written": scoreJudge(dev, () => judge),
      "in unknown words": scoreJudge(dev.map(inOtherWords), () => judge),
    });
    const { same, helps, covers } = trainMatcher(
      await matchRows(
        conversations,
        (group) => ({ ...judge.without(group), encoder }),
        isEnglish ? [] : translationsFor("train"),
      ),
    );
    save("matcher", { same: same.store(), helps: helps.store(), covers: covers.store() });
  }
  if (isWanted("router")) {
    save("router", (await trainRouter(conversations, encoder, hiding)).store());
  }
} finally {
  await runtime.close();
}
