import { z } from "zod";
import { isRecord } from "../../schema/json-schema.ts";
import { textInput } from "../../schema/text-input.ts";
import { runOnDocuments, takesDocuments } from "../../tool/input-documents.ts";
import { parametersOf } from "../../tool/parameters.ts";
import { type CoreTool, commandOf } from "../../tool/tool.ts";
import { type Command, defineCommand } from "./command.ts";

/** A tool as a subcommand. If the tool works on documents, the subcommand also takes a file. */
export function toolCommand(tool: CoreTool): Command {
  return {
    name: commandOf(tool),
    slashCommand: tool.slashCommand,
    kind: "slash",
    description: tool.description,
    input: tool.input,
    readsInto: takesDocuments(tool) ? parametersOf(tool)[0]?.key : undefined,
    takesDocuments: true,
    isCostly: true,
    run: async (input, context) => ({
      view: (await runOnDocuments(tool, isRecord(input) ? input : {}, context.documents, context)).view,
      isShareable: true,
    }),
  };
}

/** A tool as an action in a message's menu. */
export function toolAction(tool: CoreTool, name: string, description: string): Command {
  return { ...toolCommand(tool), kind: "action", name, description };
}

export const ask = defineCommand({
  name: "ask",
  kind: "slash",
  description: "Ask in your own words, in private.",
  input: z.object({ request: textInput().describe("What you want") }),
  isCostly: true,

  async run({ request }, context) {
    const { view } = await context.bot.agent.answer({ text: request }, context);
    return { view, isShareable: true };
  },
});
