import type { Command } from "commander";
import type { Outcome } from "../../src/bot/tool.ts";
import { examplesHelp } from "../help.ts";
import { addInputOptions, type InputOptions, readInputs } from "../inputs.ts";
import { addJsonOption, printResults } from "../results.ts";
import { addCommunityOption, addTopicsOptions, type SessionOptions, withSession } from "../session.ts";

export function addAskCommand(program: Command): void {
  const command = program
    .command("ask")
    .description("Ask in your own words, and let the model choose the tool.")
    .argument("[request...]", "What you want. Each row of a file is a conversation of its own")
    .addHelpText(
      "after",
      examplesHelp([
        'ask "has anyone had trouble with backups?"',
        'ask "get the phone number from: ring Ana on +44 20 7946 0958"',
      ]),
    );

  addJsonOption(addCommunityOption(addInputOptions(addTopicsOptions(command)))).action(
    async (words: string[], options: InputOptions & SessionOptions & { json?: boolean }) => {
      const inputs = await readInputs(words, options);
      await withSession(options, ({ runtime, community, onProgress }) => {
        const run = async (text: string): Promise<Outcome> => {
          const { view, ...result } = await runtime.ask(text, community);
          return { view, result };
        };
        return printResults({ inputs, run, json: options.json, onProgress });
      });
    },
  );
}
