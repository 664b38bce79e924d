import { defineModeratorCommand } from "../../src/bot/commands/command.ts";
import { changesTopics, improve, improvedView, improveInput } from "./improve.ts";

export const improveCommand = defineModeratorCommand({
  name: "topics improve",
  kind: "slash",
  description: "Have the model write examples for weak topics, and keep them if they help.",
  input: improveInput,
  isCostly: true,

  async run(input, moderation, context) {
    const improved = await improve(input, moderation.topics, context);
    if (changesTopics(improved)) {
      moderation.topics.save(improved.topics);
      moderation.refreshLabels();
    }
    const undo = {
      label: "Remove this batch",
      call: { command: "topics improve", input: { remove: improved.batch } },
    };
    return { view: improvedView(improved), controls: improved.outcome === "kept" ? [undo] : [] };
  },
});
