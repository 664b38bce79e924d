import type { Command } from "commander";
import { z } from "zod";
import { filterInputs, resolveFilter } from "../../src/tool/message-filter.ts";
import { parametersOf } from "../../src/tool/parameters.ts";
import { examplesHelp } from "../help.ts";
import { addJsonOption, print, printOutcome } from "../results.ts";
import { addCommunityOption, type SessionOptions, withCommunity } from "../session.ts";
import { addFlags } from "../tool-options.ts";
import { fileWriter } from "../write-file.ts";

type Options = SessionOptions & { output: string; json?: boolean } & Record<string, unknown>;

const input = z.object(filterInputs).omit({ topic: true });

export function addReportCommand(program: Command): void {
  const command = program
    .command("report")
    .description(
      "Write one HTML page with the trends, a map of the messages, and each topic's keywords and examples.",
    )
    .option("--output <file>", "Where to write it; - is standard output", "report.html")
    .addHelpText(
      "after",
      examplesHelp(["report", 'report --channel support --period "last month" --output support.html']),
    );
  const readFlags = addFlags(command, input, parametersOf({ input }));

  addJsonOption(addCommunityOption(command)).action((options: Options) => {
    const filters = input.parse(readFlags(options));
    const { output: file, json } = options;
    const write = file === "-" ? undefined : fileWriter(file);
    return withCommunity(options, async ({ runtime, community }) => {
      const { writeReport } = await import("../../src/reports/report.ts");
      const context = runtime.context(community);
      const page = await writeReport(await resolveFilter(filters, context), context);
      await write?.(page);
      await (write
        ? printOutcome({ result: { file }, view: { text: `Wrote ${file}.` } }, json)
        : print(page));
    });
  });
}
