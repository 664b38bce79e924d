import { z } from "zod";
import type { Prompt } from "../src/model/prompt.ts";
import { toJsonSchema } from "../src/schema/zod-schema.ts";

const TOOL = "record_values";

/** Each field's name, with its description or an empty string. */
export type FieldList = [name: string, description: string][];

const schema = z.object({ found: z.array(z.object({ value: z.string().nullable(), field: z.string() })) });

function inputFor(fields: FieldList, text: string): string {
  const lines = fields.map(([name, description]) =>
    description ? `- ${name}: ${description}` : `- ${name}`,
  );
  return `Fields:\n${lines.join("\n")}\n\nText: ${text}`;
}

interface Example {
  fields: Record<string, string>;
  text: string;
  found: [value: string, field: string][];
}

export type ListingPrompt = (
  fields: FieldList,
  text: string,
  mostValues: number,
) => Prompt<z.infer<typeof schema>>;

const EXAMPLES: Example[] = [
  {
    fields: {
      sender: "Who sends it",
      plant: "Kind of plant",
      quantity: "How many",
      pot_colour: "Colour of the pot",
      delivery_day: "When to deliver",
      recipient: "Who receives it",
    },
    text: "Could you send three white orchids to Marta de Vries on Friday next week?",
    found: [
      ["three", "quantity"],
      ["white orchids", "plant"],
      ["Marta de Vries", "recipient"],
      ["Friday next week", "delivery_day"],
    ],
  },
  {
    fields: {
      reporter: "Who reported it",
      app: "Name of the program",
      version: "Version number",
      device: "Device it runs on",
      error_code: "Error code shown",
    },
    text: "the app keeps freezing on my galaxy tab s8",
    found: [["galaxy tab s8", "device"]],
  },
  {
    fields: {
      teacher: "Name of the teacher",
      course: "Title of the course",
      fee: "What it costs",
      town: "Where it is taught",
      start_time: "Time it starts",
      level: "How advanced it is",
    },
    text: "Sign me up for the beginner class The Art of Drawing from Life in Fort Mill, SC at 6 in the evening",
    found: [
      ["beginner", "level"],
      ["The Art of Drawing from Life", "course"],
      ["Fort Mill, SC", "town"],
      ["6 in the evening", "start_time"],
    ],
  },
  {
    fields: { "ticket number": "", seat: "", fare: "", "travel date": "", name: "" },
    text: "Ticket 77031 for مريم حسن: fare 18,50 €, valid 2 June",
    found: [
      ["77031", "ticket number"],
      ["مريم حسن", "name"],
      ["18,50 €", "fare"],
      ["2 June", "travel date"],
    ],
  },
  {
    fields: { name: "", species: "", age: "", vet: "" },
    text: "Is it too late to come in? She has not eaten all day.",
    found: [],
  },
  {
    fields: {
      style: "Style of the furniture",
      furniture: "Kind of furniture",
      maker: "Who made it",
      room: "Room it is for",
      budget: "Most that it may cost",
      region: "Where to look",
    },
    text: "Yes, great. Now show me rustic style bookshelves from Haldor & Sons around Lower Saxony for the study",
    found: [
      ["rustic", "style"],
      ["bookshelves", "furniture"],
      ["Haldor & Sons", "maker"],
      ["Lower Saxony", "region"],
      ["study", "room"],
    ],
  },
  {
    fields: {
      team: "Name of the team",
      sport: "Which sport",
      squad_size: "Number of players",
      kickoff: "When it starts",
      ground: "Where it is played",
      level: "Level of play",
    },
    text: "enter the wandering night owls for amateur hockey with 9 players next saturday at noon",
    found: [
      ["the wandering night owls", "team"],
      ["amateur", "level"],
      ["hockey", "sport"],
      ["9", "squad_size"],
      ["next saturday at noon", "kickoff"],
    ],
  },
  {
    fields: {
      owner: "Owner of the parcel",
      origin: "Where it is sent from",
      destination: "Where it is sent to",
      contents: "Each thing in the parcel",
      service: "Class of service",
      carrier: "Delivery company",
    },
    text: "I need to ship books and a lamp to new south wales by overnight express with Kiwi Post",
    found: [
      ["books", "contents"],
      ["lamp", "contents"],
      ["new south wales", "destination"],
      ["overnight express", "service"],
      ["Kiwi Post", "carrier"],
    ],
  },
];

/**
 * Asks for each value first and its field after. Asked the other way round, a small model puts the first
 * thing it sees into the first field, and finds something for every field.
 */
export function listingPrompt(instructions: string, examples: Example[]): ListingPrompt {
  const pairOf = (fields: FieldList): z.ZodObject =>
    z.object({ value: z.string().max(300), field: z.enum(fields.map(([name]) => name)) });
  return (fields, text, mostValues) => ({
    instructions,
    examples: examples.map((example) => ({
      input: inputFor(Object.entries(example.fields), example.text),
      call: { name: TOOL, arguments: { found: example.found.map(([value, field]) => ({ value, field })) } },
    })),
    input: inputFor(fields, text),
    tool: {
      name: TOOL,
      description: "Record the values that the text gives.",
      schema,
      parameters: toJsonSchema(z.object({ found: z.array(pairOf(fields)).max(mostValues) })),
    },
    maxTokens: Math.min(900, 100 + 30 * mostValues),
  });
}

export const extractionPrompt = listingPrompt(
  "List the values in the text, each copied exactly, with the field that it fills. Skip fields that the text does not give.",
  EXAMPLES,
);
