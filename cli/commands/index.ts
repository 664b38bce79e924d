import type { Command } from "commander";
import { addAskCommand } from "./ask.ts";
import { addChatCommand } from "./chat.ts";
import { addDataCommands } from "./data.ts";
import { addDismissCommand } from "./dismiss.ts";
import { addDistillCommand } from "./distill.ts";
import { addDocsCommand } from "./docs.ts";
import { addDoctorCommand } from "./doctor.ts";
import { addEvaluateCommand } from "./evaluate.ts";
import { addForgetCommand } from "./forget.ts";
import { addImportCommand } from "./import.ts";
import { addImproveCommand } from "./improve.ts";
import { addMcpCommand } from "./mcp.ts";
import { addModelCommand } from "./model.ts";
import { addReportCommand } from "./report.ts";
import { addRunCommand } from "./run.ts";
import { addServeCommand } from "./serve.ts";
import { addSetupCommand } from "./setup.ts";
import { addToolCommands } from "./tool.ts";
import { addTopicsCommand } from "./topics.ts";
import { addVisionCommand } from "./vision.ts";
import { addWorkerCommand } from "./worker.ts";

/** In the order of the help. */
export function addAllCommands(program: Command): void {
  addRunCommand(program);
  addWorkerCommand(program);
  addServeCommand(program);
  addMcpCommand(program);
  addSetupCommand(program);
  addDoctorCommand(program);
  addToolCommands(program);
  addAskCommand(program);
  addChatCommand(program);
  addImportCommand(program);
  addDocsCommand(program);
  addDismissCommand(program);
  addTopicsCommand(program);
  addEvaluateCommand(program);
  addImproveCommand(program);
  addReportCommand(program);
  addForgetCommand(program);
  addDataCommands(program);
  addModelCommand(program);
  addDistillCommand(program);
  addVisionCommand(program);
}
