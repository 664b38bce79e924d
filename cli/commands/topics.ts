import { type Command, Option } from "commander";
import type { StoredCluster } from "../../src/archive/cluster-store.ts";
import { WinnowError } from "../../src/base/errors.ts";
import { adopt, requireCluster } from "../../src/discovery/adopt.ts";
import { topicsView } from "../../src/topics/topics-view.ts";
import { examplesHelp } from "../help.ts";
import { addJsonOption, printOutcome } from "../results.ts";
import {
  addCommunityOption,
  addLabelColumnOption,
  readTopics,
  type SessionOptions,
  withCommunity,
  withSession,
} from "../session.ts";

type Options = SessionOptions & { json?: boolean };

function showTopics(options: Options, path?: string): Promise<void> {
  const open = path === undefined ? withCommunity : withSession;
  return open(options, async ({ runtime, community }) => {
    if (path !== undefined) {
      community.topics.save(await readTopics(path, options, runtime));
      await community.labeller.refresh();
    }
    const topics = community.topics.list();
    await printOutcome({ result: { topics }, view: topicsView(topics) }, options.json);
  });
}

/** A range selects those of its numbers that exist. */
function clustersIn(word: string, stored: StoredCluster[]): StoredCluster[] {
  const [, from, to] = word.match(/^(\d+)(?:-(\d+))?,?$/) ?? [];
  if (from === undefined) {
    throw new WinnowError("usage", `"${word}" is not the number of a cluster, or a range such as 1-12.`);
  }
  const within = stored.filter(({ id }) => id >= Number(from) && id <= Number(to ?? from));
  return within.length > 0 ? within : [requireCluster(stored, Number(from))];
}

/**
 * With a name, several clusters become one topic. With `--replace`, a cluster that is already a topic keeps
 * that topic.
 */
function adoptClusters(
  words: string[],
  options: Options & { as?: string; into?: string; replace?: boolean },
): Promise<void> {
  return withCommunity(options, async ({ community }) => {
    const stored = community.existingArchive?.clusters.list() ?? [];
    const clusters = [...new Set(words.flatMap((word) => clustersIn(word, stored)))];
    const { as: name, into, replace } = options;
    const adoptions = clusters
      .filter(({ topic }) => !replace || topic === null)
      .map((cluster, index) => ({ cluster, name, into: into ?? (index > 0 ? name : undefined) }));
    const kept = community.topics
      .list()
      .filter(({ topic }) => !replace || clusters.some((cluster) => cluster.topic === topic));
    adopt(community.topics, adoptions, kept);
    await community.labeller.refresh();
    const topics = community.topics.list();
    await printOutcome({ result: { topics }, view: topicsView(topics) }, options.json);
  });
}

export function addTopicsCommand(program: Command): void {
  const topics = program
    .command("topics")
    .description("Show, replace or adopt the community's topics.")
    .addHelpText(
      "after",
      examplesHelp([
        "topics list --json > topics.json",
        "topics set topics.yaml",
        'topics adopt 3 7 --as "Printing"',
      ]),
    );

  const list = topics.command("list", { isDefault: true }).description("Show the topics.");
  addJsonOption(addCommunityOption(list)).action((options: Options) => showTopics(options));

  const set = topics
    .command("set")
    .description("Replace the topics with those in a file, and sort the archive into them.")
    .argument("<file>", "YAML, JSON, or a table of text and label");
  addJsonOption(addCommunityOption(addLabelColumnOption(set))).action((path: string, options: Options) =>
    showTopics(options, path),
  );

  const adoption = topics
    .command("adopt")
    .description('Make topics of clusters that "winnow discover" has found, and sort the archive into them.')
    .argument("<clusters...>", "Their numbers, or ranges such as 1-12")
    .addOption(new Option("--as <name>", "Give the topic another name").conflicts(["into", "replace"]))
    .addOption(
      new Option("--into <topic>", "Merge them into a topic that there is already").conflicts("replace"),
    )
    .option("--replace", "Remove every other topic");
  addJsonOption(addCommunityOption(adoption)).action(adoptClusters);
}
