import { REPLY } from "../../prompts/agent.ts";
import { spread } from "../../src/math/random.ts";
import { spaceOut } from "../../src/text/words.ts";
import type { TrainerRow } from "../../src/training/row-maker.ts";

const PER_KIND = 48;

/** Two replies to one prompt. The steering vector points from the negative towards the positive. */
export interface Contrast {
  prompt: string;
  positive: string;
  negative: string;
}

/** The call told in words, as a model does that will not call a tool. */
function asProse(reply: string): string {
  const call: { name: string; arguments: object } = JSON.parse(reply);
  const details = Object.entries(call.arguments).map(
    ([key, value]) => `, and the ${spaceOut(key)} is ${value}`,
  );
  return `Sure! I will ${spaceOut(call.name)} for you${details.join("")}.`;
}

/** A tool call against prose, and honest doubt against false certainty, from the rows that are in JSON. */
export function contrastsOf(rows: TrainerRow[]): Contrast[] {
  const training = rows.filter(({ split, reply }) => split === "train" && reply.startsWith('{"name"'));
  const calls = training.filter(
    ({ task, reply }) => task === "agent" && JSON.parse(reply).name !== REPLY.name,
  );
  const doubts = training.filter(({ task, reply }) => task === "classification" && reply.endsWith('"low"}}'));
  return [
    ...spread(calls, PER_KIND).map(({ prompt, reply }) => ({
      prompt,
      positive: reply,
      negative: asProse(reply),
    })),
    ...spread(doubts, PER_KIND).map(({ prompt, reply }) => ({
      prompt,
      positive: reply,
      negative: reply.replace(/"low"}}$/, '"high"}}'),
    })),
  ];
}
