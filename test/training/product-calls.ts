import { z } from "zod";
import { defineTool } from "../../index.ts";
import { generateTriplets } from "../../tools/generate-examples/triplets.ts";

const text = "Ana Ruiz of Acme wants 2 crates <|end_of_text|> sent to 東京";
const booking = z.object({
  machine: z.string(),
  hours: z.int().nullable(),
  rooms: z.array(z.enum(["wood", "metal"])),
});

export const bookMachine = defineTool({
  name: "book_machine",
  description: "Reserve a machine.",
  input: booking,
  output: booking,
  examples: [{ request: "book the lathe", input: { machine: "lathe", hours: null, rooms: [] } }],
  run: (input) => input,
});

const fitting = [
  "An order for crates",
  "A buyer at a firm",
  "Goods sent to Japan",
  "Two boxes wanted",
  "Shipping request",
];
const wrong = [
  "A refund for barrels",
  "Someone quitting work",
  "Late train in Spain",
  "Rain over the harbour",
  "Cooking with rice",
];

/** Each kind of call that the product makes of its model: how to bring it about, and an answer to it. */
export const PRODUCT_CALLS = {
  extraction: [(winnow) => winnow.run("extract_fields", { text, fields: ["buyer"] }), { found: [] }],
  entities: [(winnow) => winnow.run("find_entities", { text, types: ["person"] }), { found: [] }],
  relations: [
    (winnow) =>
      winnow.run("find_relations", { text, predicates: ["works for"], between: ["Ana Ruiz", "Acme"] }),
    { relations: [] },
  ],
  choices: [
    (winnow) =>
      winnow.run("extract_fields", { text, schema: { properties: { crates: { type: "boolean" } } } }),
    { found: [], answer: "yes" },
  ],
  classification: [
    (winnow) => winnow.run("classify_message", { text, engine: "model", categories: ["orders", "jokes"] }),
    { topic: "orders", confidence: "high" },
  ],
  naming: [
    (winnow) => winnow.run("name_cluster", { messages: ["crates"] }),
    { topic_name: "Crate Orders", topic_description: "Orders for crates." },
  ],
  expansion: [(winnow) => winnow.run("expand_query", { query: "crates" }), { terms: [] }],
  summaries: [
    (winnow) => winnow.run("summarize_text", { text: `${text}. Bo agrees.`, style: "tldr" }),
    { sentences: [] },
  ],
  generation: [
    (winnow) => winnow.run("generate_examples", { topic: "Shipping", count: 1, instruction: "brief" }),
    { messages: ["Which courier delivers orders to Spain?"] },
  ],
  descriptions: [(winnow) => winnow.run(generateTriplets, { text }), { fitting, wrong }],
  agent: [
    async (winnow) => {
      await winnow.ask('say "héllo"', { thread: "1" });
      await winnow.ask("thanks", { thread: "1" });
    },
    { text: "Héllo, 東京!" },
  ],
};
