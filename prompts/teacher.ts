import { z } from "zod";
import type { ModelTool, Prompt } from "../src/model/prompt.ts";
import { definitionOf } from "../src/model/prompt.ts";
import { mainVariant } from "../src/schema/json-schema.ts";
import { toJsonSchema } from "../src/schema/zod-schema.ts";

const TOOL = "write_requests";
const REQUESTS_PER_CALL = 4;

const schema = z.object({ requests: z.array(z.string()) });
const shaped = z.object({ requests: z.array(z.string().min(8).max(200)).length(REQUESTS_PER_CALL) });

const MANNERS = [
  "plain",
  "terse, in lower case",
  "polite and wordy",
  "questions",
  "hurried, with a typo",
  "indirect",
];

const inputFor = (description: string, details: string[], known: string[], manner: string): string =>
  [
    `The bot can: ${description}`,
    details.length > 0 && `It needs: ${details.join(", ")}`,
    ...known.map((request) => `Someone wrote: ${request}`),
    `Manner: ${manner}`,
  ]
    .filter(Boolean)
    .join("\n");

/** Has a teacher model write what members might ask of a tool. Each round asks for another manner. */
export function requestsPrompt(
  tool: ModelTool,
  known: string[],
  round: number,
): Prompt<z.infer<typeof schema>> {
  const details = Object.entries(definitionOf(tool).parameters.properties ?? {}).map(([key, property]) => {
    const about = mainVariant(property).enum?.join(" or ") ?? property.description;
    return about ? `${key} (${about})` : key;
  });
  const requests = [
    "can I have the lathe for 2 hours",
    "Put me down for the laser cutter, please.",
    "is the band saw free? I need it for 1 hour",
    "reserve the kiln for 6 hours",
  ];
  return {
    instructions:
      `Write ${REQUESTS_PER_CALL} different messages in which a member of a chat asks a bot to do what it can. ` +
      "Each gives the details that the bot needs, with new values.",
    examples: [
      {
        input: inputFor(
          "Reserve a machine in the workshop.",
          ["machine", "hours (For how long)"],
          [],
          "plain",
        ),
        call: { name: TOOL, arguments: { requests } },
      },
    ],
    input: inputFor(tool.description, details, known.slice(0, 3), MANNERS[round % MANNERS.length] ?? ""),
    tool: { name: TOOL, description: "Record the messages.", schema, parameters: toJsonSchema(shaped) },
    maxTokens: 250,
    temperature: 0.9,
    seed: round,
  };
}
