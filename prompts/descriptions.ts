import { z } from "zod";
import type { Prompt } from "../src/model/prompt.ts";
import { toJsonSchema } from "../src/schema/zod-schema.ts";

const TOOL = "write_descriptions";
export const DESCRIPTIONS = 5;
export const DESCRIPTION_CHARACTERS = { least: 12, most: 120 };

const listOf = (item: z.ZodString): z.ZodArray<z.ZodString> => z.array(item).length(DESCRIPTIONS);
const bounded = z.string().min(DESCRIPTION_CHARACTERS.least).max(DESCRIPTION_CHARACTERS.most);

const schema = z.object({ fitting: z.array(z.string()), wrong: z.array(z.string()) });
const shaped = z.object({ fitting: listOf(bounded), wrong: listOf(bounded) });

export type Descriptions = z.infer<typeof schema>;

const EXAMPLES: { sentence: string; plain: Descriptions; abstract: Descriptions }[] = [
  {
    sentence: "The ferry to Hydra was cancelled on Monday because of high winds.",
    plain: {
      fitting: [
        "A ferry that did not sail",
        "Strong wind stopping a boat service",
        "A cancelled crossing to an island",
        "Bad weather upsetting travel by sea",
        "The reason why a sailing was called off",
      ],
      wrong: [
        "A ferry that arrived early",
        "A strike by harbour workers",
        "A new route to an island",
        "A flight delayed by fog",
        "A rise in the price of boat tickets",
      ],
    },
    abstract: {
      fitting: [
        "Nature getting in the way of a plan",
        "A service that was not provided",
        "An event and its cause",
        "A journey that could not be made",
        "A decision taken for safety",
      ],
      wrong: [
        "A plan that succeeded against the odds",
        "A dispute between two groups",
        "The start of something new",
        "A mistake made by a person",
        "A change in what something costs",
      ],
    },
  },
  {
    sentence: "can someone tell me why my cactus is turning yellow?",
    plain: {
      fitting: [
        "A question about a discoloured cactus",
        "Someone worried about a sick plant",
        "A request to explain yellowing",
        "A houseplant that is changing colour",
        "An owner asking what ails their cactus",
      ],
      wrong: [
        "A question about where to buy a cactus",
        "Someone proud of a plant in flower",
        "Advice on repotting an orchid",
        "A garden overrun by slugs",
        "An owner giving away spare seedlings",
      ],
    },
    abstract: {
      fitting: [
        "A search for the cause of a change",
        "Concern for a living thing",
        "An appeal to others for knowledge",
        "A sign that something is going wrong",
        "Someone puzzled by what they see",
      ],
      wrong: [
        "A wish to acquire something",
        "Pride in an achievement",
        "Instructions given by an expert",
        "A fight against an intruder",
        "An act of generosity",
      ],
    },
  },
];

/** `isAbstract` asks for the second round, which leaves out the sentence's own things and names. */
export function descriptionsPrompt(
  sentence: string,
  isAbstract: boolean,
  seed: number,
): Prompt<Descriptions> {
  const kind = isAbstract ? "abstract descriptions, which name none of its things," : "short descriptions";
  return {
    instructions: `Write ${DESCRIPTIONS} ${kind} that fit the sentence. Then write ${DESCRIPTIONS} that are on a related subject but do not fit it.`,
    examples: EXAMPLES.map((example) => ({
      input: `Sentence: ${example.sentence}`,
      call: { name: TOOL, arguments: isAbstract ? example.abstract : example.plain },
    })),
    input: `Sentence: ${sentence}`,
    tool: {
      name: TOOL,
      description: "Record the descriptions.",
      schema,
      parameters: toJsonSchema(shaped),
    },
    maxTokens: 400,
    temperature: 0.7,
    seed,
  };
}
