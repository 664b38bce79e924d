import { z } from "zod";
import type { Prompt } from "../src/model/prompt.ts";
import { toJsonSchema } from "../src/schema/zod-schema.ts";

const TOOL = "record_summary";

export type WrittenStyle = "abstractive" | "bullets" | "headline" | "tldr";

const STYLES: Record<WrittenStyle, { task: string; most: number }> = {
  abstractive: { task: "Summarise the text in your own words, in one to three sentences.", most: 3 },
  bullets: { task: "List the text's main points, each in one short sentence.", most: 5 },
  headline: { task: "Write a headline of at most ten words for the text.", most: 1 },
  tldr: { task: "Say what the text comes down to, in one short sentence.", most: 1 },
};

const EXAMPLES: ({ text: string } & Record<WrittenStyle, string[]>)[] = [
  {
    text: "Inés: is the greenhouse heater broken? it's freezing in here\nKofi: the fuse blew last night\nInés: can you fix it today? the seedlings won't last\nKofi: I'll buy a fuse at lunch and fit it after\nInés: thanks, I'll cover the trays until then",
    abstractive: [
      "Inés tells Kofi that the greenhouse is cold.",
      "Kofi will replace the heater's blown fuse after lunch, and Inés will cover the seedlings.",
    ],
    bullets: [
      "The greenhouse heater's fuse blew.",
      "Kofi will fit a new one after lunch.",
      "Inés will cover the seedlings.",
    ],
    headline: ["Blown fuse leaves the greenhouse cold"],
    tldr: ["The heater's fuse blew, and Kofi will replace it today."],
  },
  {
    text: "From 1 March the ferry will leave every 40 minutes instead of every hour. The operator says that demand has doubled since the bridge closed for repairs. Fares stay as they are, but bicycles will need a booking at weekends.",
    abstractive: [
      "The ferry will run more often from 1 March, because demand has doubled.",
      "Fares are unchanged, but bicycles must be booked at weekends.",
    ],
    bullets: [
      "The ferry will leave every 40 minutes from 1 March.",
      "Demand has doubled since the bridge closed.",
      "Bicycles need a booking at weekends.",
    ],
    headline: ["Ferry to run more often as demand doubles"],
    tldr: ["The ferry will run more often from 1 March, at the same fares."],
  },
];

const schema = z.object({ sentences: z.array(z.string()) });

export function summaryPrompt(text: string, style: WrittenStyle): Prompt<z.infer<typeof schema>> {
  const { task, most } = STYLES[style];
  const inputFor = (source: string): string => `Text: ${source}\n\n${task}`;
  const sentences = z.array(z.string().min(1).max(300)).min(1).max(most);
  return {
    instructions: "Summarise the text as asked. Use only what it says.",
    examples: EXAMPLES.map((example) => ({
      input: inputFor(example.text),
      call: { name: TOOL, arguments: { sentences: example[style] } },
    })),
    input: inputFor(text),
    tool: {
      name: TOOL,
      description: "Record the summary.",
      schema,
      parameters: toJsonSchema(z.object({ sentences })),
    },
    maxTokens: 40 + 40 * most,
  };
}
