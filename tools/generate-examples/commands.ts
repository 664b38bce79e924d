import { defineCommand } from "../../src/bot/commands/command.ts";
import { sortAgain } from "../../src/bot/commands/topics.ts";
import { changesTopics, improve, improvedView, improveInput } from "./improve.ts";

export const improveCommand = defineCommand({
  name: "topics improve",
  kind: "slash",
  description: "Have the model write examples for weak topics, and keep them if they help.",
  input: improveInput,
  forModerators: true,
  isCostly: true,

  async run(input, context) {
    const improved = await improve(input, context);
    if (changesTopics(improved)) {
      context.community.saveTopics(improved.topics);
      sortAgain(context);
    }
    const undo = {
      label: "Remove this batch",
      call: { command: "topics improve", input: { remove: improved.batch } },
    };
    return { view: improvedView(improved), controls: improved.outcome === "kept" ? [undo] : [] };
  },
});
