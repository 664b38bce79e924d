import type { Command } from "commander";
import { WinnowError } from "../../src/base/errors.ts";
import { evaluateTopics, evaluationView } from "../../src/community/evaluate.ts";
import { cellOf, requireColumn } from "../../src/files/rows.ts";
import { type Labelled, requireTopic } from "../../src/topics/topic.ts";
import { examplesHelp } from "../help.ts";
import { addColumnOption, readRowsOf, textOf } from "../inputs.ts";
import { addJsonOption, printOutcome } from "../results.ts";
import {
  addCommunityOption,
  addQueueOption,
  addTopicsOptions,
  type Session,
  type SessionOptions,
  withCommunity,
} from "../session.ts";

type Options = SessionOptions & { input?: string; column: string; json?: boolean };

/** A figure from only some of the rows would mislead, so one bad row stops it. */
async function readLabelled(
  path: string,
  { column, labelColumn = "label" }: Options,
  session: Session,
): Promise<Labelled[]> {
  const rows = await readRowsOf(path, column, session);
  const topics = session.community.topics.list();
  requireColumn(rows, path, { name: labelColumn, flag: "--label-column" });
  return rows.map((row) => {
    try {
      const label = String(cellOf(row, labelColumn) ?? "").trim();
      return { text: textOf(row, column), topic: label === "" ? null : requireTopic(topics, label).topic };
    } catch (error) {
      throw error instanceof WinnowError
        ? new WinnowError("invalid_input", `${path}, ${row.place}: ${error.message}`)
        : error;
    }
  });
}

export function addEvaluateCommand(program: Command): void {
  const command = program
    .command("evaluate")
    .description("Show precision and recall for each topic, the most confused pairs, and calibration.")
    .option(
      "--input <file>",
      "Judge by these rows of text and label, in place of the examples and corrections",
    )
    .addHelpText(
      "after",
      examplesHelp(["evaluate", "evaluate --topics topics.yaml --input labelled.csv --json"]),
    );

  addJsonOption(addQueueOption(addCommunityOption(addTopicsOptions(addColumnOption(command))))).action(
    (options: Options) =>
      withCommunity(options, async (session) => {
        const given =
          options.input === undefined ? undefined : await readLabelled(options.input, options, session);
        const result = await evaluateTopics(session.community.topics, session.runtime.encoder, given);
        await printOutcome({ result, view: evaluationView(result) }, options.json);
      }),
  );
}
