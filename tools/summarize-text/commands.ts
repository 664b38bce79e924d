import { type Command, defineCommand } from "../../src/bot/commands/command.ts";
import { toolCommand } from "../../src/bot/commands/tool-commands.ts";
import { isRecord } from "../../src/schema/json-schema.ts";
import { runTool } from "../../src/tool/tool.ts";
import { catchUp } from "../catch-up/tool.ts";
import { summarizeText } from "./tool.ts";

const CHANNEL = /^(?:(?:this|the) channel|here|#(?<name>\S+))$/i;

const derived = toolCommand(summarizeText);

/** The tool's own command. The summary of a channel is a catch-up. */
export const summarizeCommand: Command = defineCommand({
  ...derived,

  async run(input, context) {
    const text = isRecord(input) && context.documents.length === 0 ? input.text : undefined;
    const channel = typeof text === "string" && text.trim().match(CHANNEL);
    return channel
      ? { view: (await runTool(catchUp, { channel: channel.groups?.name }, context)).view, isShareable: true }
      : derived.run(input, context);
  },
});
