import { z } from "zod";
import type { StoredCluster } from "../../src/archive/cluster-store.ts";
import {
  type Command,
  type CommandContext,
  type CommandReply,
  defineModeratorCommand,
  say,
} from "../../src/bot/commands/command.ts";
import { menu } from "../../src/bot/commands/menus.ts";
import { toolCommand } from "../../src/bot/commands/tool-commands.ts";
import { RESORTING } from "../../src/bot/commands/topics.ts";
import type { Control } from "../../src/bot/control.ts";
import { adopt, adoptAll, requireCluster } from "../../src/discovery/adopt.ts";
import { isRecord } from "../../src/schema/json-schema.ts";
import { nameInput } from "../../src/schema/text-input.ts";
import { counted, listSome } from "../../src/text/excerpt.ts";
import { runOnDocuments } from "../../src/tool/input-documents.ts";
import { withNotes } from "../../src/view.ts";
import { discoverTopics } from "./tool.ts";

const IS_PUBLIC = "Every member can see a topic's name and description, whichever channels they came from.";

const ids = z.array(z.int());

const openClusters = async ({ readArchive }: CommandContext): Promise<StoredCluster[]> =>
  (await readArchive()).clusters(true);

/** Controls for adopting those clusters in `among` that are not topics yet. */
async function adoptionControls(among: number[], context: CommandContext): Promise<Control[]> {
  const open = await openClusters(context);
  const left = among.flatMap((id) => open.filter((cluster) => cluster.id === id && cluster.topic === null));
  const input = { among: left.map(({ id }) => id) };
  const choices = left.map(({ id, name }) => ({ label: `${id}. ${name}`, input: { cluster: id } }));
  return [
    ...menu({
      label: "Adopt, rename or merge one",
      call: { command: "cluster", input },
      choices,
      holdsNoText: true,
    }),
    ...(left.length > 1
      ? [{ label: `Adopt all ${left.length}`, call: { command: "adopt all", input }, holdsNoText: true }]
      : []),
  ];
}

const discover: Command = {
  ...toolCommand(discoverTopics),

  async run(input, context) {
    const { result, view } = await runOnDocuments(
      discoverTopics,
      isRecord(input) ? input : {},
      context.documents,
      context,
    );
    const uncovered = discoverTopics.output
      .parse(result)
      .clusters.flatMap(({ id, topic }) => (id === null || topic ? [] : id));
    const controls = (await context.requester.isCurator()) ? await adoptionControls(uncovered, context) : [];
    return { view: withNotes(view, controls.length > 0 ? [IS_PUBLIC] : []), controls, isShareable: true };
  },
};

async function offer(
  { id, name, description, keywords, centre }: StoredCluster,
  among: number[],
  { community }: CommandContext,
): Promise<CommandReply> {
  const classifier = await community.classifier.fitted();
  const [ranking = []] = await classifier.rank(
    [{ text: `${name}: ${description}`, vector: centre }],
    classifier.topics.length,
  );
  const call = { command: "cluster", input: { cluster: id, among, isSettled: true } };
  return {
    view: {
      title: name,
      text: description,
      fields: [{ label: "Keywords", value: keywords.join(", ") }],
      note: IS_PUBLIC,
    },
    controls: [
      { label: "Adopt", call },
      { label: "Rename", call, asksFor: "rename" },
      ...menu({
        label: "Merge into a topic",
        call,
        choices: ranking.map(({ topic }) => ({ label: topic, input: { into: topic } })),
      }),
      { label: "Back", call: { command: "cluster", input: { among } } },
    ],
  };
}

const settleOne = defineModeratorCommand({
  name: "cluster",
  kind: "step",
  description: "Adopt, rename or merge a cluster.",
  input: z.object({
    cluster: z.int().optional(),
    among: ids,
    isSettled: z.boolean().default(false),
    rename: nameInput().optional(),
    into: z.string().optional(),
  }),

  async run({ cluster: id, among, isSettled, rename, into }, moderation, context) {
    if (id === undefined) {
      return { ...say("Choose another."), controls: await adoptionControls(among, context) };
    }
    const cluster = requireCluster(await openClusters(context), id);
    if (!isSettled) {
      return offer(cluster, among, context);
    }
    const [topic] = adopt(moderation.topics, [{ cluster, name: rename, into }]);
    moderation.refreshLabels();
    const text = into ? `${cluster.name} is now part of ${topic}.` : `${topic} is now a topic.`;
    return { ...say(text, RESORTING), controls: await adoptionControls(among, context) };
  },
});

const settleAll = defineModeratorCommand({
  name: "adopt all",
  kind: "step",
  description: "Make a topic of each cluster.",
  input: z.object({ among: ids }),

  async run({ among }, moderation, context) {
    const replaces = moderation.topics.areStarters ? " They take the place of the starter topics." : "";
    const names = adoptAll(
      moderation.topics,
      (await openClusters(context)).filter(({ id }) => among.includes(id)),
    );
    if (names.length === 0) {
      return say("Those are all topics already.");
    }
    moderation.refreshLabels();
    return say(`I have adopted ${counted(names.length, "topic")}: ${listSome(names)}.${replaces}`, RESORTING);
  },
});

export const discoveryCommands = [discover, settleOne, settleAll];
