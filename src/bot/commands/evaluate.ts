import { z } from "zod";
import { evaluateTopics, evaluationView } from "../../community/evaluate.ts";
import { defineModeratorCommand } from "./command.ts";

export const evaluate = defineModeratorCommand({
  name: "topics evaluate",
  kind: "slash",
  description: "Show how well each topic is recognised.",
  input: z.object({}),
  isCostly: true,

  run: async (_, { topics }, { encoder }) => ({
    view: evaluationView(await evaluateTopics(topics, encoder)),
  }),
});
