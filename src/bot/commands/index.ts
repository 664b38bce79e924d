import type { CoreTool } from "../../tool/tool.ts";
import type { Command } from "./command.ts";
import { evaluate } from "./evaluate.ts";
import { forget } from "./forget.ts";
import { help } from "./help.ts";
import { helpChannelCommands } from "./help-channels.ts";
import { openImports } from "./imports.ts";
import { moreChoices } from "./menus.ts";
import { outcomeCommands } from "./outcomes.ts";
import { relabel } from "./relabel.ts";
import { review, reviewStep } from "./review.ts";
import { status } from "./status.ts";
import { ask, toolCommand } from "./tool-commands.ts";
import { topicActions } from "./topic-actions.ts";
import { topicCommands } from "./topics.ts";
import { digest, report } from "./trends.ts";
import { unwatch, watch } from "./watch.ts";

/**
 * Everything that can be asked for in chat: one command for each tool, those that tools bring, and the bot's own.
 * A tool that brings a command of its own name has that in place of the derived one.
 */
export function chatCommands(tools: CoreTool[], broughtByTools: Command[]): Command[] {
  const derived = tools
    .map(toolCommand)
    .map((command) => broughtByTools.find(({ name }) => name === command.name) ?? command);
  return [
    ...derived,
    ask,
    forget,
    status,
    help,
    watch,
    unwatch,
    ...topicCommands,
    topicActions,
    ...helpChannelCommands,
    ...outcomeCommands,
    evaluate,
    digest,
    relabel,
    review,
    reviewStep,
    report,
    openImports,
    moreChoices,
    ...broughtByTools.filter((command) => !derived.includes(command)),
  ];
}
