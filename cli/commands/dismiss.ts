import type { Command } from "commander";
import { dismiss } from "../../src/conversations/dismiss.ts";
import { counted } from "../../src/text/excerpt.ts";
import { examplesHelp } from "../help.ts";
import { addJsonOption, printOutcome } from "../results.ts";
import { addCommunityOption, type SessionOptions, withCommunity } from "../session.ts";

type Options = SessionOptions & { channel?: string; undo?: boolean; json?: boolean };

export function addDismissCommand(program: Command): void {
  const command = program
    .command("dismiss")
    .description("Take questions off the list of the unanswered.")
    .argument("<ids...>", "The id of each question")
    .option("--channel <name>", "Their channel, if an id is used in several")
    .option("--undo", "Put them back on the list")
    .addHelpText("after", examplesHelp(["dismiss 1712345678.000200"]));

  addJsonOption(addCommunityOption(command)).action((ids: string[], options: Options) =>
    withCommunity(options, async ({ runtime, community }) => {
      const result = await dismiss({ ...options, ids }, community, runtime.organiserOf(community));
      const text = `${options.undo ? "Put back" : "Dismissed"} ${counted(result.changed, "question")}.`;
      await printOutcome({ result, view: { text } }, options.json);
    }),
  );
}
