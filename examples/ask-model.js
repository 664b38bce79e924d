import { defineTool } from "winnow";
import { z } from "zod";

const verdict = z.object({ urgency: z.enum(["urgent", "routine"]) });

export const rateUrgency = defineTool({
  name: "rate_urgency",
  description: "Say whether a message is urgent.",
  input: z.object({ text: z.string().describe("The message") }),
  output: verdict,
  run: ({ text }, { model, signal }) =>
    model.call(
      {
        instructions: "Decide whether the message is urgent or routine.",
        input: text,
        tool: { name: "record_urgency", description: "Record the urgency.", schema: verdict },
        maxTokens: 30,
      },
      { signal },
    ),
});
