import { Command } from "commander";
import { about } from "../src/package-file.ts";
import { coreTools } from "../tools/index.ts";
import { addAskCommand } from "./commands/ask.ts";
import { addChatCommand } from "./commands/chat.ts";
import { addDataCommands } from "./commands/data.ts";
import { addDistillCommand } from "./commands/distill.ts";
import { addDoctorCommand } from "./commands/doctor.ts";
import { addEvaluateCommand } from "./commands/evaluate.ts";
import { addForgetCommand } from "./commands/forget.ts";
import { addImportCommand } from "./commands/import.ts";
import { addImproveCommand } from "./commands/improve.ts";
import { addMcpCommand } from "./commands/mcp.ts";
import { addModelCommand } from "./commands/model.ts";
import { addReportCommand } from "./commands/report.ts";
import { addRunCommand } from "./commands/run.ts";
import { addServeCommand } from "./commands/serve.ts";
import { addSetupCommand } from "./commands/setup.ts";
import { addToolCommand } from "./commands/tool.ts";
import { addTopicsCommand } from "./commands/topics.ts";
import { tripletsMode } from "./commands/triplets.ts";
import { addWorkerCommand } from "./commands/worker.ts";
import { examplesHelp } from "./help.ts";

export function createProgram(): Command {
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

  addRunCommand(program);
  addWorkerCommand(program);
  addServeCommand(program);
  addMcpCommand(program);
  addSetupCommand(program);
  addDoctorCommand(program);
  for (const tool of Object.values(coreTools)) {
    addToolCommand(program, tool, tool === coreTools.generate_examples ? tripletsMode : undefined);
  }
  addAskCommand(program);
  addChatCommand(program);
  addImportCommand(program);
  addTopicsCommand(program);
  addEvaluateCommand(program);
  addImproveCommand(program);
  addReportCommand(program);
  addForgetCommand(program);
  addDataCommands(program);
  addModelCommand(program);
  addDistillCommand(program);
  return program;
}
