import { classificationPrompt, type TopicChoice } from "../../prompts/classification.ts";
import { packageFile } from "../../src/base/package-file.ts";
import { readTextFile } from "../../src/files/text-file.ts";
import type { Topic } from "../../src/topics/topic.ts";
import { parseTopics } from "../../src/topics/topics-file.ts";
import { exampleOf, type TrainingExample } from "../../src/training/training-example.ts";
import {
  type KnownCommunity,
  type KnownTopic,
  publicCommunities,
  writtenCommunities,
} from "./communities.ts";
import type { Dice } from "./dice.ts";
import type { Group, Workshop } from "./task.ts";

const TOPICS_SHOWN = 10;
const TOPICS_PER_GROUP = 16;
const SENTIMENT = { groups: 10, rowsOfEach: 5 };

/** As moderators define topics: by a description, by examples, or by the name alone. */
function define(topics: KnownTopic[], dice: Dice): Topic[] {
  const by = dice.pick(["description", "description", "examples", "name"]);
  return dice.shuffle(topics).map(({ topic, description, messages }) => ({
    topic,
    description: by === "description" ? description : undefined,
    examples: by === "examples" ? messages.slice(0, 1) : undefined,
  }));
}

function lessonsFor(
  { topics, ambiguous, unrelated }: KnownCommunity,
  perTopic: number,
  dice: Dice,
): TrainingExample[] {
  const defined = define(topics, dice);
  const example = (
    text: string,
    topic: string | null,
    confidence: TopicChoice["confidence"],
  ): TrainingExample => exampleOf(classificationPrompt(text, defined), { topic, confidence });
  return [
    ...topics.flatMap(({ topic, messages }) =>
      dice.sample(messages.slice(1), perTopic).map((text) => example(text, topic, "high")),
    ),
    ...ambiguous.map(([text, likelier]) => example(text, likelier, "low")),
    ...dice.sample(unrelated, 2).map((text) => example(text, null, "high")),
  ];
}

function* sentimentGroups({ sets, dice }: Workshop): Generator<Group> {
  const path = packageFile("data/sentiment.yaml");
  const topics = parseTopics(readTextFile(path), path);
  const rows = sets.rows<{ text: string; label: string }>("classify/goemotions-sentiment");
  for (let count = 0; count < SENTIMENT.groups; count++) {
    const examples = topics.flatMap(({ topic }) =>
      dice
        .sample(
          rows.filter(({ label }) => label === topic),
          SENTIMENT.rowsOfEach,
        )
        .map(({ text }) => exampleOf(classificationPrompt(text, topics), { topic, confidence: "high" })),
    );
    yield { domain: "goemotions", examples };
  }
}

export function* classification(workshop: Workshop): Generator<Group> {
  const { sets, dice } = workshop;
  for (const community of writtenCommunities()) {
    yield { domain: community.domain, examples: lessonsFor(community, 2, dice) };
  }
  for (const community of publicCommunities(sets)) {
    for (let covered = 0; covered < community.topics.length; covered += TOPICS_PER_GROUP) {
      const topics = dice.sample(community.topics, TOPICS_SHOWN);
      yield { domain: community.domain, examples: lessonsFor({ ...community, topics }, 1, dice) };
    }
  }
  yield* sentimentGroups(workshop);
}
