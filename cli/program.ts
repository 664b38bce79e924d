import { Command } from "commander";
import { about } from "../src/base/package-file.ts";
import { commandOf } from "../src/tool/tool.ts";
import { coreTools } from "../tools/index.ts";
import { addToolCommands } from "./commands/tool.ts";
import { examplesHelp } from "./help.ts";

/** If `wanted` names a tool, the other commands are not loaded, so that it starts sooner. */
export async function createProgram(wanted?: string): Promise<Command> {
  const { version, description } = about();
  const program = new Command("winnow")
    .description(
      `${description}\nWithout a command, it runs the bot if tokens are set, and otherwise opens a chat over a sample community.`,
    )
    .version(version)
    .exitOverride()
    .showHelpAfterError("Add --help to see the usage and examples.")
    .addHelpText(
      "after",
      examplesHelp([
        'classify "I was charged twice this month"',
        "classify --topics topics.yaml --input messages.csv --json",
        "import messages.jsonl",
        "discover --period 2025",
        'search "reset password" --period "last month"',
      ]),
    );

  if (Object.values(coreTools).some((tool) => commandOf(tool) === wanted)) {
    addToolCommands(program);
  } else {
    (await import("./commands/index.ts")).addAllCommands(program);
  }
  return program;
}
