import type { CoreTool } from "../tool.ts";
import type { Command } from "./command.ts";
import { forget } from "./forget.ts";
import { help } from "./help.ts";
import { relabel } from "./relabel.ts";
import { ask, toolCommand } from "./tool-commands.ts";
import { topicActions } from "./topic-actions.ts";
import { topicCommands } from "./topics.ts";
import { status, unwatch, watch } from "./watch.ts";

/** Everything that can be asked for in chat: one command for each tool, those that tools bring, and the bot's own. */
export function chatCommands(tools: CoreTool[], broughtByTools: Command[]): Command[] {
  return [
    ...tools.map(toolCommand),
    ask,
    forget,
    status,
    help,
    watch,
    unwatch,
    ...topicCommands,
    topicActions,
    relabel,
    ...broughtByTools,
  ];
}
