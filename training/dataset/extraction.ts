import { chunk } from "es-toolkit/array";
import { z } from "zod";
import { extractionPrompt } from "../../prompts/extraction.ts";
import { fieldChoicePrompt } from "../../prompts/field-choice.ts";
import { compact } from "../../src/extraction/passages.ts";
import { exampleOf } from "../../src/training/training-example.ts";
import { fieldsOf, listingLessons, type Marked, type MarkedGroup, writtenGroups } from "./listing.ts";
import { labelled } from "./real-chat.ts";
import { groupBy, written } from "./sources.ts";
import type { Group, Workshop } from "./task.ts";

const TURNS_PER_SERVICE = { rich: 16, plain: 4 };
const TEXTS_PER_GROUP = 7;
const PARAGRAPHS = 50;
const MOST_PARAGRAPH_CHARACTERS = 650;

interface Turn {
  text: string;
  schema: string;
  fields: Record<string, string | null>;
  /** What the speaker had just been asked, without which a short answer cannot be filed. */
  asked?: string[];
  also?: unknown;
}

function marked(text: string, fields: Record<string, string | null | undefined>): Marked {
  const values = Object.entries(fields).flatMap(([field, value]) => (value ? { value, field } : []));
  return { text, values: values.sort((a, b) => text.indexOf(a.value) - text.indexOf(b.value)) };
}

function* dialogueGroups({ sets, dice }: Workshop): Generator<MarkedGroup> {
  for (const set of ["sgd", "restaurants8k", "nlupp"] as const) {
    const schemas = sets.schemas(set);
    const turns = sets.rows<Turn>(`extract/${set}`).filter(({ also }) => !also);
    for (const [service, all] of groupBy(turns, ({ schema }) => schema)) {
      const count = ({ fields }: Turn): number => Object.values(fields).filter(Boolean).length;
      const rich = all.filter((turn) => count(turn) > 1);
      const plain = all.filter((turn) => count(turn) <= 1 && !turn.asked?.length);
      const drawn = [
        ...dice.sample(rich, TURNS_PER_SERVICE.rich),
        ...dice.sample(plain, TURNS_PER_SERVICE.plain),
      ];
      for (const some of chunk(dice.shuffle(drawn), TEXTS_PER_GROUP)) {
        yield {
          // Hotels_1 and Hotels_2 are one domain.
          domain: service.replace(/_\d$/, ""),
          fields: fieldsOf(schemas[service]?.fields ?? {}),
          texts: some.map(({ text, fields }) => marked(text, fields)),
        };
      }
    }
  }
}

interface LabelledMessages {
  fields: Record<string, string>;
  messages: Record<string, [start: number, end: number, field: string][]>;
}

function realGroups({ chat }: Workshop): MarkedGroup[] {
  return labelled<LabelledMessages>("extraction").map(({ fields, messages }, index) => ({
    domain: `real messages ${index}`,
    fields: fieldsOf(fields),
    texts: Object.entries(messages).map(([id, spans]) => ({
      text: compact(chat.text(id)),
      values: spans.map(([start, end, field]) => ({
        value: compact(chat.text(id).slice(start, end)),
        field,
      })),
    })),
  }));
}

/** A question is a description that no other schema has, so it can be answered only by reading it. */
function* questionGroups({ sets, dice }: Workshop): Generator<Group> {
  const rows = sets.rows<{ text: string; question: string; answers: string[] }>("qa/squad2");
  const short = rows.filter(({ text }) => text.length <= MOST_PARAGRAPH_CHARACTERS);
  for (const [text, all] of dice.sample([...groupBy(short, (row) => row.text)], PARAGRAPHS)) {
    const answered = new Map(all.flatMap((row) => (row.answers[0] ? [[row.answers[0], row]] : [])));
    const unanswered = all.filter(({ answers }) => answers.length === 0).slice(0, 1);
    const asked = dice.shuffle([...answered.values(), ...unanswered]);
    const answers = Object.fromEntries(asked.map(({ answers }, index) => [`q${index + 1}`, answers[0]]));
    const prompt = extractionPrompt(
      asked.map(({ question }, index) => [`q${index + 1}`, question]),
      text,
      asked.length,
    );
    yield { domain: "encyclopedia", examples: [exampleOf(prompt, { found: marked(text, answers).values })] };
  }
}

export function* extraction(workshop: Workshop): Generator<Group> {
  for (const group of [
    ...writtenGroups("extraction"),
    ...dialogueGroups(workshop),
    ...realGroups(workshop),
  ]) {
    yield listingLessons(group, extractionPrompt, workshop.dice);
  }
  yield* questionGroups(workshop);
}

export function* choices({ dice }: Workshop): Generator<Group> {
  const cases = z.array(z.tuple([z.string(), z.string(), z.array(z.string()), z.string()]));
  for (const group of written("choices", { cases })) {
    const examples = group.cases.map(([text, field, options, answer]) =>
      exampleOf(fieldChoicePrompt(text, field, options[0] === "yes" ? options : dice.shuffle(options)), {
        answer,
      }),
    );
    yield { domain: group.domain, examples };
  }
}
