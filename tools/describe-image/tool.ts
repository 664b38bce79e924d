import { z } from "zod";
import { Explained } from "../../src/base/errors.ts";
import { imageInput, textInput } from "../../src/schema/text-input.ts";
import { described } from "../../src/tool/sight.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";

export const describeImage = defineCoreTool({
  name: "describe_image",
  command: "describe",
  description: "Describe a picture.",
  input: z.object({
    image: imageInput().meta({ description: "The picture", picture: true, quoted: true }),
    question: textInput().optional().describe("What you want to know about it").meta({ manual: true }),
    text: z.string("is not text").optional().describe("The text in the picture").meta({ picture: true }),
  }),
  output: z.object({ description: z.string() }),
  examples: [
    { request: "describe this picture: photo.jpg", input: { image: "photo.jpg" } },
    { request: "what does this photo show: garden.png", input: { image: "garden.png" } },
  ],

  async run({ image, question, text = "" }, { models: { vision }, signal }) {
    if (!vision) {
      const remedy =
        "Whoever runs Winnow can set VISION_MODEL. Without one, I can extract from or summarise the text in it.";
      throw new Explained("invalid_settings", `Describing a picture takes a vision model. ${remedy}`);
    }
    return { description: await described({ image, text }, question, vision, signal) };
  },

  view: ({ description }) => ({ text: description }),
  texts: ({ description }) => [description],
});
