import { z } from "zod";
import { defineCommand } from "../../src/bot/commands/command.ts";
import { runTool } from "../../src/bot/tool.ts";
import { searchMessages } from "./tool.ts";

export const findSimilar = defineCommand({
  name: "Find similar",
  kind: "action",
  description: "Find past messages like this one.",
  input: z.object({ text: z.string() }),
  readsInto: "text",
  isCostly: true,

  async run({ text }, context) {
    // A whole message needs no more words, and without expansion the answer comes at once.
    const { view } = await runTool(searchMessages, { query: text, expand: false, limit: 5 }, context);
    return {
      view: view.items ? { ...view, title: "Similar messages" } : { text: "I found nothing like it." },
      isShareable: true,
    };
  },
});
