import { z } from "zod";
import { textInput } from "../../schema/text-input.ts";
import { parametersOf } from "../parameters.ts";
import { runOnText } from "../tables.ts";
import { type CoreTool, commandOf } from "../tool.ts";
import { type Command, defineCommand } from "./command.ts";

/** A tool as a subcommand. One whose subject is a text to work on, and not a name or a query, takes a file. */
export function toolCommand(tool: CoreTool): Command {
  const [subject] = parametersOf(tool);
  return {
    name: commandOf(tool),
    kind: "slash",
    description: tool.description,
    input: tool.input,
    readsInto: subject?.key === "text" || subject?.schema.messages ? subject.key : undefined,
    isCostly: true,
    run: async (input, context) => ({
      view: (await runOnText(tool, input, context)).view,
      isShareable: true,
    }),
  };
}

export const ask = defineCommand({
  name: "ask",
  kind: "slash",
  description: "Ask in your own words, in private.",
  input: z.object({ request: textInput().describe("What you want") }),
  isCostly: true,

  async run({ request }, context) {
    const { view } = await context.services.runtime.agent.answer({ text: request }, context);
    return { view, isShareable: true };
  },
});
