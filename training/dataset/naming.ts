import { namingPrompt, subjectOf } from "../../src/discovery/naming.ts";
import { exampleOf } from "../../src/training/training-example.ts";
import { publicCommunities, writtenCommunities } from "./communities.ts";
import type { Group, Workshop } from "./task.ts";

const SHARE = { drawn: 0.7, large: 0.08, withStray: 0.2 };

export async function* naming({ sets, dice, context }: Workshop): AsyncGenerator<Group> {
  const { encoder, model } = context;
  const archive = await context.readArchive();
  for (const { domain, topics } of [...writtenCommunities(), ...publicCommunities(sets)]) {
    for (const { topic, description, messages } of topics.filter(() => dice.chance(SHARE.drawn))) {
      const own = dice.sample(messages, dice.chance(SHARE.large) ? 24 : dice.between(3, 9));
      // A real cluster is seldom pure.
      const stray =
        own.length > 5 && dice.chance(SHARE.withStray) ? [dice.pick(dice.pick(topics).messages)] : [];
      const subject = await subjectOf(await encoder.encode([...own, ...stray]), encoder, archive);
      const answer = { topic_name: topic, topic_description: description };
      yield { domain, examples: [exampleOf(namingPrompt(subject, model), answer)] };
    }
  }
}
