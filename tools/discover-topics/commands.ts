import { z } from "zod";
import type { StoredCluster } from "../../src/archive/cluster-store.ts";
import {
  type Command,
  type CommandContext,
  type Control,
  defineCommand,
  type Reply,
  say,
} from "../../src/bot/commands/command.ts";
import { toolCommand } from "../../src/bot/commands/tool-commands.ts";
import { newTopicName, RESORTING, sortAgain } from "../../src/bot/commands/topics.ts";
import { runOnMaterial } from "../../src/bot/material.ts";
import { adopt, adoptAll, requireCluster } from "../../src/discovery/adopt.ts";
import { isRecord } from "../../src/schema/json-schema.ts";
import { counted, listSome } from "../../src/text/excerpt.ts";
import { discoverTopics } from "./tool.ts";

/** Leaves Discord a row for the buttons. */
const MOST_IN_MENU = 75;

const ids = z.array(z.int());

/** Those that this moderator may know of: a file's, and those of channels that they can read. */
async function openClusters({ community, readArchive }: CommandContext): Promise<StoredCluster[]> {
  const ofFiles = community.archive.clusters.list().filter(({ channels }) => channels === null);
  return [...(await readArchive()).clusters(), ...ofFiles];
}

/** For those of the clusters `among` that are not topics yet. */
async function adoptionControls(among: number[], context: CommandContext): Promise<Control[]> {
  const open = await openClusters(context);
  const left = among.flatMap((id) => open.filter((cluster) => cluster.id === id && cluster.topic === null));
  if (left.length === 0) {
    return [];
  }
  const input = { among: left.map(({ id }) => id) };
  const choices = left
    .slice(0, MOST_IN_MENU)
    .map(({ id, name }) => ({ label: `${id}. ${name}`, input: { cluster: id } }));
  return [
    { label: "Adopt, rename or merge one", call: { command: "cluster", input }, choices, holdsNoText: true },
    { label: `Adopt all ${left.length}`, call: { command: "adopt all", input }, holdsNoText: true },
  ];
}

const discover: Command = {
  ...toolCommand(discoverTopics),

  async run(input, context) {
    const { result, view } = await runOnMaterial(
      discoverTopics,
      isRecord(input) ? input : {},
      context.material,
      context,
    );
    const uncovered = discoverTopics.output
      .parse(result)
      .clusters.flatMap(({ id, topic }) => (id === null || topic ? [] : id));
    const controls = (await context.isCurator()) ? await adoptionControls(uncovered, context) : [];
    return { view, controls, isShareable: true };
  },
};

async function offer(
  { id, name, description, keywords, centre }: StoredCluster,
  among: number[],
  { community }: CommandContext,
): Promise<Reply> {
  const [ranking = []] = await (await community.classifier()).rank(
    [{ text: `${name}: ${description}`, vector: centre }],
    MOST_IN_MENU,
  );
  const call = { command: "cluster", input: { cluster: id, among, isSettled: true } };
  return {
    view: { title: name, text: description, fields: [{ label: "Keywords", value: keywords.join(", ") }] },
    controls: [
      { label: "Adopt", call },
      { label: "Rename", call, asksFor: "rename" },
      {
        label: "Merge into a topic",
        call,
        choices: ranking.map(({ topic }) => ({ label: topic, input: { into: topic } })),
      },
    ],
  };
}

const settleOne = defineCommand({
  name: "cluster",
  kind: "step",
  description: "Adopt, rename or merge a cluster.",
  input: z.object({
    cluster: z.int(),
    among: ids,
    isSettled: z.boolean().default(false),
    rename: newTopicName.optional(),
    into: z.string().optional(),
  }),
  forModerators: true,

  async run({ cluster: id, among, isSettled, rename, into }, context) {
    const cluster = requireCluster(await openClusters(context), id);
    if (!isSettled) {
      return offer(cluster, among, context);
    }
    const [topic] = adopt(context.community, [{ cluster, name: rename, into }]);
    sortAgain(context);
    const text = into ? `${cluster.name} is now part of ${topic}.` : `${topic} is now a topic.`;
    return { ...say(text, RESORTING), controls: await adoptionControls(among, context) };
  },
});

const settleAll = defineCommand({
  name: "adopt all",
  kind: "step",
  description: "Make a topic of each cluster.",
  input: z.object({ among: ids }),
  forModerators: true,

  async run({ among }, context) {
    const { community } = context;
    const replaces = community.hasOnlyStarterTopics ? " They take the place of the starter topics." : "";
    const names = adoptAll(
      community,
      (await openClusters(context)).filter(({ id }) => among.includes(id)),
    );
    if (names.length === 0) {
      return say("Those are all topics already.");
    }
    sortAgain(context);
    return say(`I have adopted ${counted(names.length, "topic")}: ${listSome(names)}.${replaces}`, RESORTING);
  },
});

export const discoveryCommands = [discover, settleOne, settleAll];
