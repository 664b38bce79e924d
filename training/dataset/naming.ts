import { namingPrompt, subjectOf } from "../../src/discovery/naming.ts";
import { readingGists } from "../../src/encoder/gists.ts";
import { exampleOf } from "../../src/training/training-example.ts";
import { publicCommunities, realCommunities, writtenCommunities } from "./communities.ts";
import type { Group, Workshop } from "./task.ts";

const SHARE = { drawn: 0.7, large: 0.08, withStray: 0.2 };

export async function* naming({ sets, chat, dice, context }: Workshop): AsyncGenerator<Group> {
  const { model } = context;
  const encoder = readingGists(context.encoder, (word) => /^user\d+$/.test(word));
  const archive = await context.readArchive();
  for (const { domain, topics } of [
    ...writtenCommunities(),
    ...publicCommunities(sets),
    ...realCommunities(chat),
  ]) {
    for (const { topic, brief, messages } of topics.filter(() => dice.chance(SHARE.drawn))) {
      const own = dice.sample(messages, dice.chance(SHARE.large) ? 24 : dice.between(3, 9));
      // A real cluster is seldom pure.
      const stray =
        own.length > 5 && dice.chance(SHARE.withStray) ? [dice.pick(dice.pick(topics).messages)] : [];
      const subject = await subjectOf(await encoder.encode([...own, ...stray]), context.encoder, archive);
      const answer = { topic_name: topic, topic_description: brief };
      yield { domain, examples: [exampleOf(namingPrompt(subject, model), answer)] };
    }
  }
}
