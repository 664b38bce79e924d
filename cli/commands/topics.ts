import type { Command } from "commander";
import { topicsView } from "../../src/topics/topics-view.ts";
import { examplesHelp } from "../help.ts";
import { addJsonOption, printOutcome } from "../results.ts";
import {
  addCommunityOption,
  addLabelColumnOption,
  readTopics,
  type SessionOptions,
  withSession,
} from "../session.ts";

type Options = SessionOptions & { json?: boolean };

function showTopics(options: Options, path?: string): Promise<void> {
  return withSession(options, async ({ runtime, community }) => {
    if (path !== undefined) {
      community.saveTopics(await readTopics(path, options, runtime));
      await community.refreshLabels();
    }
    const { topics } = community;
    await printOutcome({ result: { topics }, view: topicsView(topics) }, options.json);
  });
}

export function addTopicsCommand(program: Command): void {
  const topics = program
    .command("topics")
    .description("Show or replace the community's topics.")
    .addHelpText("after", examplesHelp(["topics list --json > topics.json", "topics set topics.yaml"]));

  const list = topics.command("list", { isDefault: true }).description("Show the topics.");
  addJsonOption(addCommunityOption(list)).action((options: Options) => showTopics(options));

  const set = topics
    .command("set")
    .description("Replace the topics with those in a file, and sort the archive into them.")
    .argument("<file>", "YAML, JSON, or a table of text and label");
  addJsonOption(addCommunityOption(addLabelColumnOption(set))).action((path: string, options: Options) =>
    showTopics(options, path),
  );
}
