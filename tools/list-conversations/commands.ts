import { asCurator, type Command, defineCommand } from "../../src/bot/commands/command.ts";
import { toolCommand } from "../../src/bot/commands/tool-commands.ts";
import { MOST_CHOICES } from "../../src/bot/platform.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import { runTool } from "../../src/tool/tool.ts";
import { listConversations } from "./tool.ts";

/** The tool's own command, with a menu for a moderator to dismiss a question. */
export const conversationsCommand: Command = defineCommand({
  ...toolCommand(listConversations),

  async run(input, context) {
    const { result, view } = await runTool(listConversations, input, context);
    const choices = listConversations.output
      .parse(result)
      .conversations.filter(({ status }) => status === "unanswered")
      .slice(0, MOST_CHOICES)
      .map(({ headline, opening }) => ({
        label: excerpt(headline, 70),
        input: { channel: opening.channel_id, id: opening.id },
      }));
    // The labels are not stored with the control.
    const menu = {
      label: "Dismiss a question",
      call: { command: "set dismissed", input: {} },
      choices,
      holdsNoText: true,
    };
    const mayDismiss = choices.length > 0 && (await asCurator(context));
    return { view, controls: mayDismiss ? [menu] : [], isShareable: true };
  },
});
