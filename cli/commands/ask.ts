import type { Command } from "commander";
import type { InputDocument } from "../../src/tool/input-documents.ts";
import type { Outcome } from "../../src/tool/tool.ts";
import { examplesHelp } from "../help.ts";
import { addInputOptions, type InputOptions, readFile, readInputs } from "../inputs.ts";
import { plainOutput } from "../output.ts";
import { addJsonOption, printResults } from "../results.ts";
import {
  addCommunityOption,
  addQueueOption,
  addToolsOption,
  addTopicsOptions,
  type SessionOptions,
  withCommunity,
} from "../session.ts";

export function addAskCommand(program: Command): void {
  const command = program
    .command("ask")
    .description("Ask in your own words, and let the model choose the tool.")
    .argument("[request...]", "What you want. Each row of a file is answered on its own")
    .addHelpText(
      "after",
      examplesHelp([
        'ask "has anyone had trouble with backups?"',
        'ask "get the phone number from: ring Ana on +44 20 7946 0958"',
        'ask "what is the total?" --file receipt.jpg',
      ]),
    );

  addToolsOption(command);
  addQueueOption(addJsonOption(addCommunityOption(addInputOptions(addTopicsOptions(command))))).action(
    async (words: string[], options: InputOptions & SessionOptions & { json?: boolean }) => {
      await withCommunity(options, async (session) => {
        const { runtime, community, onProgress } = session;
        // If a request is given as well, the files are its attachments.
        const paths = words.length > 0 ? (options.file ?? []) : [];
        const inputs = await readInputs(
          words,
          paths.length > 0 ? { ...options, file: undefined } : options,
          session,
        );
        const attached = await Promise.all(paths.map((path) => readFile(path, session)));
        const run = async ({ text }: InputDocument): Promise<Outcome> => {
          const { view, ...result } = await runtime.ask(text, community, { attached });
          return { view, result };
        };
        await printResults({
          inputs,
          run,
          output: plainOutput(options.json),
          rowsAtOnce: runtime.jobsAtOnce,
          onProgress,
        });
      });
    },
  );
}
