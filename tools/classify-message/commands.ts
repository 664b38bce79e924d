import { z } from "zod";
import { defineCommand } from "../../src/bot/commands/command.ts";
import { wrongTopicControl } from "../../src/bot/control.ts";
import { refOf } from "../../src/bot/platform.ts";
import { runOnDocuments } from "../../src/tool/input-documents.ts";
import { classifyMessage } from "./tool.ts";

export const classifyAction = defineCommand({
  name: "Classify",
  kind: "action",
  description: "Say which topic this message belongs to.",
  input: z.object({ text: z.string() }),
  readsInto: "text",
  takesDocuments: true,
  isCostly: true,

  async run(_, context) {
    const source = context.target && refOf(context.target);
    const stored = source && (await context.readArchive()).find(source);
    const { view } =
      stored?.classifier === null
        ? { view: { text: `A moderator filed it under ${stored.topic ?? "no topic"}.` } }
        : await runOnDocuments(classifyMessage, {}, context.documents, context);
    const controls = source && stored && (await context.asModerator()) ? [wrongTopicControl(source)] : [];
    return { view, controls, isShareable: true };
  },
});
