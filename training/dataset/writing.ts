import { z } from "zod";
import { descriptionsPrompt } from "../../prompts/descriptions.ts";
import { expansionPrompt, TERMS_ASKED } from "../../prompts/expansion.ts";
import { generationPrompt, imitationPrompt, MESSAGES_PER_CALL } from "../../prompts/generation.ts";
import { exampleOf, type TrainingExample } from "../../src/training/training-example.ts";
import { type KnownTopic, publicCommunities, realCommunities, writtenCommunities } from "./communities.ts";
import type { Dice } from "./dice.ts";
import { block, written } from "./sources.ts";
import type { Group, Workshop } from "./task.ts";

// The tasks whose answers are free text.

const strings = z.array(z.string());

const isWorthWriting = (text: string): boolean => text.length >= 20 && text.length <= 130;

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

/** Of each kind of community's topics, the share that one pass writes examples for. */
const GENERATED = { written: 0.7, public: 0.6, real: 0.15 };

export function* generation({ sets, chat, dice }: Workshop): Generator<Group> {
  const sources = [
    { communities: writtenCommunities(), share: GENERATED.written },
    { communities: publicCommunities(sets), share: GENERATED.public },
    { communities: realCommunities(chat, { reworded: true }), share: GENERATED.real },
  ];
  for (const { communities, share } of sources) {
    for (const { domain, topics } of communities) {
      const drawn = topics
        .map((topic) => ({ ...topic, messages: topic.messages.filter(isWorthWriting) }))
        .filter(
          ({ styled, messages }) => styled || (messages.length >= MESSAGES_PER_CALL && dice.chance(share)),
        );
      yield { domain, examples: drawn.map((topic) => generationLesson(topic, dice)) };
    }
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
