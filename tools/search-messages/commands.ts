import { z } from "zod";
import { defineCommand } from "../../src/bot/commands/command.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import { runTool } from "../../src/tool/tool.ts";
import { searchMessages } from "./tool.ts";

/** The start of a long message says what it is about. */
const QUERY_CHARACTERS = 2000;

export const findSimilar = defineCommand({
  name: "Find similar",
  kind: "action",
  description: "Find past messages like this one.",
  input: z.object({ text: z.string() }),
  readsInto: "text",
  isCostly: true,

  async run({ text }, context) {
    // A whole message is a long enough query, and skipping expansion avoids waiting for the language model.
    const { view } = await runTool(
      searchMessages,
      { query: excerpt(text, QUERY_CHARACTERS), expand: false, limit: 5 },
      context,
    );
    return {
      view: view.items ? { ...view, title: "Similar messages" } : { text: "I found nothing like it." },
      isShareable: true,
    };
  },
});
