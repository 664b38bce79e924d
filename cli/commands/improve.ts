import type { Command } from "commander";
import { stringify } from "yaml";
import { WinnowError } from "../../src/base/errors.ts";
import { parametersOf } from "../../src/tool/parameters.ts";
import { changesTopics, improve, improvedView, improveInput } from "../../tools/generate-examples/improve.ts";
import { examplesHelp } from "../help.ts";
import { addJsonOption, printOutcome } from "../results.ts";
import {
  addCommunityOption,
  addQueueOption,
  addTopicsOptions,
  type SessionOptions,
  withCommunity,
} from "../session.ts";
import { addFlags } from "../tool-options.ts";
import { fileWriter } from "../write-file.ts";

type Options = SessionOptions & { output?: string; json?: boolean } & Record<string, unknown>;

export function addImproveCommand(program: Command): void {
  const command = program
    .command("improve")
    .description("Have the model write examples for weak topics, and keep them if they help.")
    .option("--output <file>", "Also write the topics, with the new examples, as YAML or JSON")
    .addHelpText(
      "after",
      examplesHelp([
        "improve",
        'improve --redo 1 --instruction "shorter, no greetings"',
        "improve --remove 1",
        "improve --topics topics.yaml --output improved.yaml",
      ]),
    );
  const readFlags = addFlags(command, improveInput, parametersOf({ input: improveInput }));

  addJsonOption(addQueueOption(addCommunityOption(addTopicsOptions(command)))).action((options: Options) => {
    const input = improveInput.parse(readFlags(options));
    const { topics: file, output, json } = options;
    if (file !== undefined && output === undefined && !json) {
      throw new WinnowError(
        "usage",
        "The file of --topics is left as it is. Say where the result goes, with --output or --json.",
      );
    }
    const write = output === undefined ? undefined : fileWriter(output);
    return withCommunity(options, async ({ runtime, community }) => {
      const result = await improve(input, community.topics, runtime.context(community));
      const { topics } = result;
      await write?.(
        /\.json$/i.test(output ?? "") ? `${JSON.stringify({ topics }, null, 2)}\n` : stringify({ topics }),
      );
      if (file === undefined && changesTopics(result)) {
        community.topics.save(topics);
        await community.labeller.refresh();
      }
      await printOutcome({ result, view: improvedView(result) }, json);
    });
  });
}
