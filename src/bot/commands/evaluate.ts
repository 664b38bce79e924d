import { z } from "zod";
import { evaluateTopics, evaluationView } from "../../community/evaluate.ts";
import { defineCommand } from "./command.ts";

export const evaluate = defineCommand({
  name: "topics evaluate",
  kind: "slash",
  description: "Show how well each topic is recognised.",
  input: z.object({}),
  forModerators: true,
  isCostly: true,

  run: async (_, { community, encoder }) => ({
    view: evaluationView(await evaluateTopics(community, encoder)),
  }),
});
