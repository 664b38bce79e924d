import { z } from "zod";
import { WinnowError } from "../../base/errors.ts";
import { nameInput, textInput } from "../../schema/text-input.ts";
import { counted } from "../../text/excerpt.ts";
import { checkTopics, mergeTopics, requireTopic, type Topic, topicNamed } from "../../topics/topic.ts";
import { parseTopics } from "../../topics/topics-file.ts";
import { topicsView } from "../../topics/topics-view.ts";
import type { View } from "../../view.ts";
import type { Moderation } from "../moderation.ts";
import { asCurator, type CommandReply, defineCommand, defineModeratorCommand, say } from "./command.ts";
import { describeActions } from "./topic-actions.ts";

export const RESORTING = "I am sorting the archive again in the background.";

const knownTopic = textInput().describe("The topic").meta({ names: "topic" });
const examples = (description: string): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z.array(z.string()).optional().describe(description).meta({ messages: true });

function save(moderation: Moderation, topics: Topic[], renamed?: { from: string; to: string }): void {
  moderation.topics.save(checkTopics(topics, "That"), renamed);
  moderation.refreshLabels();
}

function requireFree(topics: Topic[], name: string): void {
  const taken = topicNamed(topics, name);
  if (taken) {
    throw new WinnowError(
      "invalid_input",
      `There is a topic "${taken.topic}" already. Change it with /winnow topics edit.`,
    );
  }
}

function topicView({ topic, description, includes = [], examples = [], synthetic = {} }: Topic): View {
  const written = Object.entries(synthetic).flatMap(([batch, texts]) =>
    texts.map((text) => `${text} (model-written, batch ${batch})`),
  );
  return {
    title: topic,
    text: description,
    fields: includes.length > 0 ? [{ label: "Includes", value: includes.join("\n") }] : [],
    items: [...examples, ...written].map((text) => ({ text })),
  };
}

function saved(topic: Topic): CommandReply {
  const count = topic.examples?.length ?? 0;
  const advice = count < 3 ? " Three or more make it far more accurate." : "";
  return {
    view: {
      title: topic.topic,
      text: topic.description,
      note: `Saved, with ${counted(count, "example")}.${advice} ${RESORTING}`,
    },
  };
}

const list = defineCommand({
  name: "topics list",
  kind: "slash",
  description: "Show the topics, or one topic's examples.",
  input: z.object({
    topic: knownTopic.optional().describe("A topic to show in full").meta({ names: "topic" }),
  }),

  async run({ topic: name }, context) {
    const { topics } = context.community;
    if (!name) {
      return { view: { title: "Topics", ...topicsView(topics) } };
    }
    const moderation = await asCurator(context);
    if (!moderation) {
      return { view: topicsView([requireTopic(topics, name)]) };
    }
    const topic = requireTopic(topics, name);
    return { view: { ...topicView(topic), note: await describeActions(topic.topic, moderation, context) } };
  },
});

const add = defineModeratorCommand({
  name: "topics add",
  kind: "slash",
  description: "Add a topic.",
  input: z.object({
    topic: nameInput().describe("Its name"),
    about: z.string().optional().describe("What belongs to it, in a sentence"),
    examples: examples("Messages as members would write them"),
  }),
  readsInto: "examples",

  run({ topic: name, about, examples }, moderation, context) {
    const { topics } = context.community;
    requireFree(topics, name);
    const topic = { topic: name, description: about, examples };
    save(moderation, [...topics, topic]);
    return saved(topic);
  },
});

const edit = defineModeratorCommand({
  name: "topics edit",
  kind: "slash",
  description: "Change a topic's name, description or examples.",
  input: z.object({
    topic: knownTopic,
    rename: nameInput().optional().describe("Its new name"),
    about: z.string().optional().describe("What belongs to it, in a sentence"),
    add: examples("Examples to add"),
    remove: examples("Examples to remove"),
  }),
  readsInto: "add",

  run({ topic: name, rename, about, add = [], remove = [] }, moderation, context) {
    const { topics } = context.community;
    const old = requireTopic(topics, name);
    if (!rename && about === undefined && add.length + remove.length === 0) {
      return say("Say what to change: rename, about, add or remove.");
    }
    if (rename) {
      requireFree(
        topics.filter((topic) => topic !== old),
        rename,
      );
    }
    const unknown = remove.find((text) => !old.examples?.includes(text) && !old.includes?.includes(text));
    if (unknown) {
      return say(
        `${old.topic} has no example "${unknown}". /winnow topics list ${old.topic} shows those that it has.`,
      );
    }

    const kept = (old.examples ?? []).filter((text) => !remove.includes(text));
    const topic = {
      ...old,
      topic: rename ?? old.topic,
      description: about ?? old.description,
      includes: old.includes?.filter((text) => !remove.includes(text)),
      examples: [...new Set([...kept, ...add])],
    };
    save(
      moderation,
      topics.map((each) => (each === old ? topic : each)),
      { from: old.topic, to: topic.topic },
    );
    return saved(topic);
  },
});

const remove = defineModeratorCommand({
  name: "topics remove",
  kind: "slash",
  description: "Remove a topic.",
  input: z.object({ topic: knownTopic }),

  run({ topic: name }, moderation, context) {
    const { topics } = context.community;
    const old = requireTopic(topics, name);
    if (topics.length === 1) {
      return say("That is the only topic. Add another before you remove it.");
    }
    save(
      moderation,
      topics.filter((topic) => topic !== old),
    );
    const undo = { command: "topics import", input: { text: JSON.stringify({ topics: [old] }) } };
    return {
      ...say(`${old.topic} is removed, with its actions and corrections.`, RESORTING),
      controls: [{ label: "Add its examples back", call: undo }],
    };
  },
});

const upload = defineModeratorCommand({
  name: "topics import",
  kind: "slash",
  description: "Add many topics at once, from YAML, JSON or a table.",
  input: z.object({
    text: textInput().describe("topics: [{topic, description, examples}], or a table of text and label"),
    replace: z.boolean().default(false).describe("Remove every topic that is not among them"),
  }),
  readsInto: "text",

  run({ text, replace }, moderation, context) {
    // The ending of a file's name says how it is to be read.
    const given = parseTopics(text, context.documents[0]?.name ?? "That");
    save(moderation, replace ? given : mergeTopics(context.community.topics, given));
    return { view: { title: "Topics", ...topicsView(context.community.topics), note: RESORTING } };
  },
});

export const topicCommands = [list, add, edit, remove, upload];
