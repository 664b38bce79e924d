import { z } from "zod";
import { clusterNamePrompt } from "../../prompts/cluster-name.ts";
import { distinctiveTerms } from "../../src/archive/distinctive-terms.ts";
import { defineCoreTool } from "../../src/bot/tool.ts";
import { encodeOne } from "../../src/encoder/encoder.ts";
import { centroid, dot } from "../../src/math/vector.ts";
import { textInput } from "../../src/schema/text-input.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import { newTerms } from "../../src/text/keywords.ts";
import { representatives } from "./representatives.ts";
import { firstSentence, tidyName } from "./wording.ts";

const KEYWORDS = 6;
/** The start of a message shows its subject. Keywords are drawn from the whole of every message. */
const EXCERPT_CHARACTERS = 200;
/** A name further than this from the messages is about something else, such as the prompt's examples. */
const LEAST_FIT = 0.2;

export const nameCluster = defineCoreTool({
  name: "name_cluster",
  command: "name",
  description: "Suggest a name for the subject that several messages share.",
  input: z.object({
    messages: z
      .array(textInput().meta({ quoted: true }))
      .min(1, "is empty; give some messages")
      .describe("The messages")
      .meta({ messages: true }),
  }),
  output: z.object({ topic_name: z.string(), topic_description: z.string(), keywords: z.array(z.string()) }),
  examples: [
    {
      request: "name this group:\nthe wifi keeps dropping\nno signal upstairs\nrouter restarts itself",
      input: { messages: ["the wifi keeps dropping", "no signal upstairs", "router restarts itself"] },
    },
    {
      request: 'think of a title for "parcel is late" and "where is my order"',
      input: { messages: ["parcel is late", "where is my order"] },
    },
    {
      request: "what would you call those?",
      input: { messages: ["the wifi keeps dropping", "no signal upstairs", "router restarts itself"] },
    },
  ],

  async run({ messages }, { readArchive, encoder, model, signal }) {
    const encoded = await encoder.encode(messages.toSorted());
    const centre = centroid(encoded.map(({ vector }) => vector));
    const terms = await distinctiveTerms(messages, centre, { encoder, archive: await readArchive() });
    const keywords = newTerms(terms.map(({ term }) => term)).slice(0, KEYWORDS);

    const shown = representatives(encoded, centre).map(({ text }) => excerpt(text, EXCERPT_CHARACTERS));
    while (shown.length > 1 && model.spareTokens(clusterNamePrompt(shown, keywords)) < 0) {
      shown.pop();
    }
    const proposal = await model.call(clusterNamePrompt(shown, keywords), { signal });

    const name = tidyName(proposal.topic_name);
    if (name && dot((await encodeOne(encoder, name)).vector, centre) >= LEAST_FIT) {
      return { topic_name: name, topic_description: firstSentence(proposal.topic_description), keywords };
    }
    const subject = keywords.slice(0, 3);
    return {
      topic_name:
        tidyName([...new Set(subject.slice(0, 2).join(" ").split(" "))].join(" ")) ?? "Short Remarks",
      topic_description:
        subject.length > 0 ? `Messages about ${subject.join(", ")}.` : "Messages that name no subject.",
      keywords,
    };
  },

  view: ({ topic_name, topic_description, keywords }) => ({
    title: topic_name,
    text: topic_description,
    fields: keywords.length > 0 ? [{ label: "Keywords", value: keywords.join(", ") }] : [],
  }),
});
