import { z } from "zod";
import type { ChoicePrompt, Exchange, ModelTool } from "../src/model/prompt.ts";

/** Talking is a tool too. A small model picks fairly among names, but not between a call and prose. */
export const REPLY = {
  name: "reply",
  description: "Answer small talk, or say that no tool fits.",
  schema: z.object({ text: z.string().min(1) }),
} satisfies ModelTool;

const reply = (input: string, text: string): Exchange => ({
  input,
  call: { name: REPLY.name, arguments: { text } },
});

const CANNOT =
  "Sorry, I can't help with that. I work with this community's messages and the text you give me.";

export const REPLY_EXAMPLES = [
  reply(
    "hello! what can you do?",
    "Hi! I can search this community's messages, sort them into topics, and pull details out of a text.",
  ),
  reply("book me a taxi to the airport", CANNOT),
  reply("who won the world cup in 1998?", CANNOT),
  reply("what is the population of Peru?", CANNOT),
  reply(
    "I am Kim, my order 5512 came on Tuesday with a cracked lid",
    "Got it. What would you like me to do with that?",
  ),
  reply("great, thanks", "You're welcome!"),
];

interface Situation {
  tools: ModelTool[];
  examples: Exchange[];
  history: Exchange[];
  request: string;
}

export function agentPrompt({ tools, examples, history, request }: Situation): ChoicePrompt {
  return {
    instructions:
      "You are Winnow, a bot in a community's chat. Call the one tool that does what the last message asks. " +
      "Copy arguments from the message. TEXT1, TEXT2 and so on stand for quoted text: pass them on as they are.",
    examples,
    exchanges: history,
    input: request,
    tools: [...tools, REPLY],
    fromProse: (text) => ({ name: REPLY.name, arguments: { text } }),
    maxTokens: 100,
  };
}
