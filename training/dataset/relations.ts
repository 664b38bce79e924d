import { z } from "zod";
import type { FieldList } from "../../prompts/extraction.ts";
import { relationsPrompt } from "../../prompts/relations.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import { exampleOf, type TrainingExample } from "../../src/training/training-example.ts";
import type { Dice } from "./dice.ts";
import { written } from "./sources.ts";
import type { Group, Workshop } from "./task.ts";

const FEWREL = { groups: 14, predicates: 6, rows: 8, mostCharacters: 170 };
const SHARE = { undescribed: 0.2, pairGiven: 0.5, predicatesLeftOut: 0.12 };

const triple = z.tuple([z.string(), z.string(), z.string()]);
type Triple = z.infer<typeof triple>;
const texts = z.array(z.tuple([z.string()], triple));

function example(
  text: string,
  triples: Triple[],
  predicates: FieldList,
  between?: string[],
): TrainingExample {
  const isAsked = ([, predicate]: Triple): boolean =>
    predicates.length === 0 || predicates.some(([name]) => name === predicate);
  const relations = triples
    .filter(isAsked)
    .map(([subject, predicate, object]) => ({ subject, predicate, object }));
  return exampleOf(relationsPrompt({ text, predicates, between }), { relations });
}

/** The order in which the two things are given says nothing of which is the subject. */
function pairLesson(text: string, fact: Triple, predicates: FieldList, dice: Dice): TrainingExample {
  return example(text, [fact], predicates, dice.shuffle([fact[0], fact[2]]));
}

function* fewRelGroups({ sets, dice }: Workshop): Generator<Group> {
  const described = sets.predicates();
  const rows = sets
    .rows<{ text: string; triples: [Triple] }>("relations/fewrel")
    .filter(({ text }) => text.length <= FEWREL.mostCharacters);
  const all = [...new Set(rows.map(({ triples }) => triples[0][1]))];
  for (let count = 0; count < FEWREL.groups; count++) {
    const [absent, ...names] = dice.sample(all, FEWREL.predicates + 1);
    const predicates: FieldList = names.map((name) => [name, excerpt(described[name] ?? "", 70)]);
    const drawn = dice.sample(
      rows.filter(({ triples }) => [absent, ...names].includes(triples[0][1])),
      FEWREL.rows,
    );
    // Only one of a sentence's facts is marked, so the pair is always given.
    yield {
      domain: "fewrel",
      examples: drawn.map(({ text, triples }) => pairLesson(text, triples[0], predicates, dice)),
    };
  }
}

export function* relations(workshop: Workshop): Generator<Group> {
  const { dice } = workshop;
  const shape = { predicates: z.record(z.string(), z.string()), texts, open: texts };
  for (const group of written("relations", shape)) {
    const isDescribed = !dice.chance(SHARE.undescribed);
    const predicates: FieldList = dice
      .shuffle(Object.entries(group.predicates))
      .filter((_, index) => index < 2 || !dice.chance(SHARE.predicatesLeftOut))
      .map(([name, description]) => [name, isDescribed ? description : ""]);
    const listed = group.texts.map(([text, ...triples]) =>
      triples.length > 0 && dice.chance(SHARE.pairGiven)
        ? pairLesson(text, dice.pick(triples), predicates, dice)
        : example(text, triples, predicates),
    );
    const open = group.open.map(([text, ...triples]) => example(text, triples, []));
    yield { domain: group.domain, examples: [...listed, ...open] };
  }
  yield* fewRelGroups(workshop);
}
