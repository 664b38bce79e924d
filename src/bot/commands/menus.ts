import { z } from "zod";
import type { Control } from "../control.ts";
import { callSchema } from "../events.ts";
import { MOST_CHOICES } from "../platform.ts";
import { defineCommand } from "./command.ts";

const menuSchema = z.object({
  label: z.string(),
  call: callSchema,
  choices: z.array(z.object({ label: z.string(), input: callSchema.shape.input })),
  holdsNoText: z.boolean().optional(),
});

/**
 * A menu of at most `most` choices. If there are more, its last choice shows the rest. No choices give no
 * menu.
 */
export function menu(whole: z.infer<typeof menuSchema>, most = MOST_CHOICES): Control[] {
  const { choices } = whole;
  if (choices.length <= most) {
    return choices.length > 0 ? [whole] : [];
  }
  const more = {
    label: "More…",
    command: "more choices",
    input: { rest: { ...whole, choices: choices.slice(most - 1) } },
  };
  return [{ ...whole, choices: [...choices.slice(0, most - 1), more] }];
}

export const moreChoices = defineCommand({
  name: "more choices",
  kind: "step",
  description: "Show the rest of a long menu.",
  input: z.object({ rest: menuSchema }),

  run: ({ rest }) => ({ view: { text: "Here are more." }, controls: menu(rest) }),
});
