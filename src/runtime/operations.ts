import { z } from "zod";
import { dismiss, dismissalSchema } from "../conversations/dismiss.ts";
import type { Schema } from "../schema/zod-schema.ts";
import { checkInput } from "../tool/tool.ts";
import { requireKnownKeys, type Toolbox } from "./toolbox.ts";

/** Something that a program may do to the archive. It is no tool, so a member cannot talk the agent into it. */
export interface Operation {
  name: string;
  description: string;
  input: Schema;
  output: Schema;
  example: unknown;
  run(input: unknown): Promise<unknown>;
}

export function operationsOf({ runtime, community }: Toolbox): Operation[] {
  return [
    {
      name: "dismiss",
      description: "Take questions off the list of the unanswered.",
      input: dismissalSchema,
      output: z.object({ changed: z.number() }),
      example: { ids: ["1"] },
      async run(input) {
        requireKnownKeys({ input: dismissalSchema }, input);
        return dismiss(checkInput(dismissalSchema, input), community, runtime.organiserOf(community));
      },
    },
  ];
}
