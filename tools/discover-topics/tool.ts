import { z } from "zod";
import { WinnowError } from "../../src/base/errors.ts";
import { zip } from "../../src/base/zip.ts";
import { clusterCorpus } from "../../src/discovery/cluster.ts";
import { type Corpus, corpusOfArchive, corpusOfRows } from "../../src/discovery/corpus.ts";
import type { ClusterMember } from "../../src/discovery/find-clusters.ts";
import { counted, excerpt } from "../../src/text/excerpt.ts";
import { gistOf } from "../../src/text/gist.ts";
import type { CoreContext } from "../../src/tool/context.ts";
import {
  type FilterWords,
  filterInputs,
  resolveFilter,
  subjectFilterInputs,
} from "../../src/tool/message-filter.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";
import { describeClusters } from "./describe.ts";

const MOST_CLUSTERS = 200;
const MOST_FOR_MEMBERS = 30;
const TYPICAL_MESSAGES = 5;
/** How many typical messages a view shows, in all and per cluster, so that it fits one chat message. */
const VIEW = { messages: 30, mostEach: 3, characters: 90 };

/** Row numbers from 0 for messages that were given, and ids for those of the archive. */
const members = z.array(z.union([z.int(), z.string()]));

const cluster = z.object({
  id: z.int().nullable(),
  topic_name: z.string(),
  topic_description: z.string(),
  keywords: z.array(z.string()),
  size: z.int(),
  /** For a cluster of the archive. `size` counts their messages. */
  conversations: z.int().optional(),
  typical: z.array(z.string()),
  is_new: z.boolean(),
  topic: z.string().nullable(),
  members,
});

const listed = (all: ClusterMember[]): z.infer<typeof members> =>
  all.toSorted((a, b) => a.position - b.position).flatMap((each) => each.members);

async function corpusOf(
  messages: string[] | undefined,
  filters: FilterWords,
  context: CoreContext,
): Promise<Corpus> {
  if (messages) {
    if (Object.values(filters).some(Boolean)) {
      throw new WinnowError(
        "usage",
        "A channel, topic or period chooses from the archive. Give either those, or messages.",
      );
    }
    return corpusOfRows(messages);
  }
  const archive = await context.readArchive();
  archive.requireMessages("find topics in");
  await context.conversations.catchUp();
  const corpus = await corpusOfArchive(archive, await resolveFilter(filters, context));
  if (corpus.size === 0) {
    throw new WinnowError(
      "invalid_input",
      "There are no messages there. Try a longer period, or fewer filters.",
    );
  }
  return corpus;
}

export const discoverTopics = defineCoreTool({
  name: "discover_topics",
  command: "discover",
  description: "Group the community's messages by subject, and name each group.",
  input: z.object({
    messages: z
      .array(z.string().meta({ quoted: true }))
      .min(1, "is empty; give some messages")
      .optional()
      .describe("Messages to use in place of the archive")
      .meta({ messages: true, orArchive: true }),
    clusters: z
      .int()
      .min(1)
      .max(MOST_CLUSTERS)
      .optional()
      .describe("How many groups to make")
      .meta({ quoted: true }),
    ...subjectFilterInputs,
    topic: filterInputs.topic.meta({ ...filterInputs.topic.meta(), manual: true }),
  }),
  output: z.object({ clusters: z.array(cluster), filler: members, unassigned: members }),
  examples: [
    { request: "discover the main topics in #support", input: { channel: "support" } },
    { request: "cluster last month into 8 groups", input: { clusters: 8, period: "last month" } },
    { request: "what are people talking about this week?", input: { period: "this week" } },
    {
      request: "group those by subject",
      input: { messages: ["the wifi keeps dropping", "my parcel is late"] },
    },
    { request: "which themes come up most often here?", input: {} },
  ],

  async run({ messages, clusters: wanted, ...filters }, context) {
    if (wanted && wanted > MOST_FOR_MEMBERS && !(await context.requester.isCurator())) {
      throw new WinnowError(
        "too_long",
        `That many would keep others waiting. Ask for up to ${MOST_FOR_MEMBERS}.`,
      );
    }
    const corpus = await corpusOf(messages, filters, context);
    const { clusters, filler, unassigned } = await clusterCorpus(corpus, wanted, context);
    const described = await describeClusters(clusters, !messages, context);
    return {
      clusters: zip(described, clusters).map(([description, { members }]) => ({
        ...description,
        size: listed(members).length,
        conversations: messages ? undefined : members.length,
        typical: description.typical.slice(0, TYPICAL_MESSAGES).map(({ item }) => item.text),
        members: listed(members),
      })),
      filler: listed(filler),
      unassigned: listed(unassigned),
    };
  },

  view({ clusters, filler, unassigned }) {
    const aside = [
      filler.length > 0 && `${counted(filler.length, "message")} set aside as small talk.`,
      unassigned.length > 0 && `${counted(unassigned.length, "message")} fit no group.`,
    ];
    const shown = Math.min(VIEW.mostEach, Math.ceil(VIEW.messages / clusters.length));
    // A member's run does not number new clusters, so numbers are shown only if every cluster has one.
    const isNumbered = clusters.every(({ id }) => id !== null);
    return {
      title: clusters.length > 0 ? `${counted(clusters.length, "topic")} found` : "No topics found",
      fields: clusters.map(({ id, topic_name, size, conversations, typical, is_new, topic }) => ({
        label: isNumbered ? `${id}. ${topic_name}` : topic_name,
        value: [
          [
            conversations && conversations < size && counted(conversations, "conversation"),
            counted(size, "message"),
            is_new && "new",
            topic && `in ${topic}`,
          ]
            .filter(Boolean)
            .join(", "),
          ...typical.slice(0, shown).map((text) => `“${excerpt(gistOf(text), VIEW.characters)}”`),
        ].join("\n"),
      })),
      note: aside.filter(Boolean).join(" ") || undefined,
    };
  },
  texts: () => [],
});
