import { z } from "zod";
import { descriptionsPrompt } from "../../prompts/descriptions.ts";
import { expansionPrompt, TERMS_ASKED } from "../../prompts/expansion.ts";
import { generationPrompt, imitationPrompt, MESSAGES_PER_CALL } from "../../prompts/generation.ts";
import { summaryPrompt } from "../../prompts/summary.ts";
import { exampleOf, type TrainingExample } from "../../src/training/training-example.ts";
import { type KnownTopic, writtenCommunities } from "./communities.ts";
import type { Dice } from "./dice.ts";
import { block, written } from "./sources.ts";
import type { Group, Workshop } from "./task.ts";

// The tasks whose answers are free text.

const strings = z.array(z.string());

function generationLesson({ topic, description, messages, styled }: KnownTopic, dice: Dice): TrainingExample {
  const drawn = dice.shuffle(messages);
  const answer = { messages: styled?.messages ?? drawn.splice(0, MESSAGES_PER_CALL) };
  const examples = drawn.slice(0, dice.between(0, 3));
  const known = { topic, description: dice.chance(0.6) ? description : undefined, examples };
  const prompt =
    examples.length > 1 && dice.chance(0.4)
      ? imitationPrompt(known, examples, 0, styled?.instruction)
      : generationPrompt(known, 0, styled?.instruction);
  return exampleOf(prompt, answer);
}

export function* generation({ dice }: Workshop): Generator<Group> {
  for (const { domain, topics } of writtenCommunities()) {
    const drawn = topics.filter(({ styled }) => styled || dice.chance(0.3));
    yield { domain, examples: drawn.map((topic) => generationLesson(topic, dice)) };
  }
}

export function* expansion(): Generator<Group> {
  for (const { domain, queries } of written("expansions", { queries: block })) {
    const examples = queries.map((line) => {
      const [query = "", terms = ""] = line.split(" => ");
      return exampleOf(expansionPrompt(query), { terms: terms.split(", ", TERMS_ASKED) });
    });
    yield { domain, examples };
  }
}

export function* summaries({ dice }: Workshop): Generator<Group> {
  const sentence = z.string().transform((text) => [text]);
  const shape = {
    text: z.string().trim(),
    abstractive: strings,
    bullets: strings,
    headline: sentence,
    tldr: sentence,
  };
  for (const group of written("summaries", shape)) {
    const styles = ["abstractive", ...dice.sample(["bullets", "headline", "tldr"] as const, 2)] as const;
    const examples = styles.map((style) =>
      exampleOf(summaryPrompt(group.text, style), { sentences: group[style] }),
    );
    yield { domain: group.domain, examples };
  }
}

export function* descriptions(): Generator<Group> {
  const lists = z.object({ fitting: strings, wrong: strings });
  const groups = written("descriptions", { sentence: z.string(), plain: lists, abstract: lists });
  for (const { domain, sentence, plain, abstract } of groups) {
    const examples = [
      exampleOf(descriptionsPrompt(sentence, false, 0), plain),
      exampleOf(descriptionsPrompt(sentence, true, 0), abstract),
    ];
    yield { domain, examples };
  }
}
