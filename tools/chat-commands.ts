import { toolAction } from "../src/bot/commands/tool-commands.ts";
import { classifyAction } from "./classify-message/commands.ts";
import { discoveryCommands } from "./discover-topics/commands.ts";
import { extractionCommands } from "./extract-fields/commands.ts";
import { findEntities } from "./find-entities/tool.ts";
import { improveCommand } from "./generate-examples/commands.ts";
import { conversationsCommand } from "./list-conversations/commands.ts";
import { findSimilar } from "./search-messages/commands.ts";
import { trendsCommand } from "./show-trends/commands.ts";
import { summarizeCommand } from "./summarize-text/commands.ts";
import { summarizeText } from "./summarize-text/tool.ts";

/** What the tools add to chat beyond their own subcommands, such as actions on a message. */
export const toolChatCommands = [
  ...extractionCommands,
  ...discoveryCommands,
  improveCommand,
  classifyAction,
  findSimilar,
  conversationsCommand,
  trendsCommand,
  summarizeCommand,
  toolAction(summarizeText, "Summarise", "Summarise this message, its files or its thread."),
  toolAction(findEntities, "Find entities", "Highlight the names in this message."),
];
