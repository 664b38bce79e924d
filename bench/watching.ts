import { asChoice, type ChoicePrompt, type Model, type ToolCall } from "../src/model/prompt.ts";
import type { CoreContext } from "../src/tool/context.ts";

/** A context in which every call that a tool makes of the language model is also shown to `onCall`. */
export function watching(
  context: CoreContext,
  onCall: (prompt: ChoicePrompt, call: ToolCall) => void,
): CoreContext {
  const { model: real } = context;
  const model: Model = {
    async choose(prompt, options) {
      const call = await real.choose(prompt, options);
      onCall(prompt, call);
      return call;
    },
    call: async (prompt, options) =>
      prompt.tool.schema.parse((await model.choose(asChoice(prompt), options)).arguments),
    profile: (options) => real.profile(options),
    spareTokens: (prompt) => real.spareTokens(prompt),
  };
  return { ...context, model, models: { for: () => model, vision: undefined } };
}
