import { z } from "zod";
import { nameSubject, subjectOf } from "../../src/discovery/naming.ts";
import { readingGists } from "../../src/encoder/gists.ts";
import { textInput } from "../../src/schema/text-input.ts";
import { namesIn } from "../../src/text/names.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";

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

  async run({ messages }, context) {
    const { encoder, readArchive } = context;
    const archive = await readArchive();
    const gists = await readingGists(encoder, namesIn(messages)).encode(messages.toSorted());
    const subject = await subjectOf(gists, encoder, archive, archive.commonWords);
    return { ...(await nameSubject(subject, context)), keywords: subject.keywords };
  },

  view: ({ topic_name, topic_description, keywords }) => ({
    title: topic_name,
    text: topic_description,
    fields: keywords.length > 0 ? [{ label: "Keywords", value: keywords.join(", ") }] : [],
  }),
});
