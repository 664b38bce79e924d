import { type Command, Option } from "commander";
import { generateTriplets } from "../../tools/generate-examples/triplets.ts";
import { type InputOptions, readInputs, refuseFileNames } from "../inputs.ts";
import type { Output } from "../output.ts";
import { printResults } from "../results.ts";
import type { SessionOptions } from "../session.ts";
import { withSession } from "../session.ts";
import type { Mode } from "./tool-mode.ts";

/** A trainer takes every line for a row, so a sentence that fails is reported on standard error alone. */
const rowsOutput: Output = {
  isDeferred: false,
  linesFor: (result) =>
    "error" in result
      ? []
      : generateTriplets.output.parse(result.outcome.result).triplets.map((row) => JSON.stringify(row)),
  end: () => [],
};

/** What `winnow generate` does with `--triplets`. */
export const tripletsMode: Mode = {
  flag: "triplets",

  addOptions(command: Command): void {
    const help =
      "For each sentence, print five JSON lines of anchor, positive and negative, to train an encoder on";
    command
      .addOption(
        new Option("--triplets", help).conflicts([
          "topic",
          "topics",
          "count",
          "instruction",
          "format",
          "template",
        ]),
      )
      .addOption(
        new Option(
          "--abstract",
          "With --triplets, add five more whose descriptions are more abstract",
        ).implies({ triplets: true }),
      );
  },

  run(words: string[], options: InputOptions & SessionOptions & { abstract?: boolean }): Promise<void> {
    refuseFileNames(words);
    return withSession(options, async (session) => {
      const { runtime, community, onProgress } = session;
      await printResults({
        inputs: await readInputs(words, options, session, true),
        run: ({ text }) => runtime.run(generateTriplets, { text, abstract: options.abstract }, community),
        output: rowsOutput,
        onProgress,
      });
    });
  },
};
