import { z } from "zod";
import { Agent } from "../agent/agent.ts";
import { AgentHistory } from "../agent/history.ts";
import type { AgentAnswer } from "../agent/step.ts";
import { WinnowError } from "../base/errors.ts";
import type { Logger } from "../log/logger.ts";
import type { ModelProfile } from "../model/model-profile.ts";
import type { ChoicePrompt, ToolCall } from "../model/prompt.ts";
import type { CoreContext } from "../tool/context.ts";
import type { CoreTool } from "../tool/tool.ts";
import type { TrainingExample } from "./training-example.ts";

/** The tool checks its input, and then does nothing. */
export const idle = (tool: CoreTool): CoreTool => ({
  ...tool,
  output: z.null(),
  run: () => null,
  view: undefined,
  texts: undefined,
});

export function historyInMemory(): AgentHistory {
  const turns = new Map<string, string[]>();
  return new AgentHistory({
    read: async (key) => turns.get(key) ?? [],
    append: async (key, turn, { most }) =>
      void turns.set(key, [...(turns.get(key) ?? []), turn].slice(-most)),
  });
}

export interface RecordedTurn extends TrainingExample {
  /** What the agent made of the call. It is missing where the tool refused the arguments. */
  answer?: AgentAnswer;
}

/** Runs the real agent with tools that do nothing, and records its prompts and its handling of the replies. */
export class AgentRecorder {
  readonly #agent: Agent;
  readonly #context: CoreContext;
  readonly #profile: ModelProfile;
  #threads = 0;

  /** `profile` is that of the model to be trained. Every turn goes to it, even a question that needs no model. */
  constructor(tools: CoreTool[], context: CoreContext, logger: Logger, profile: ModelProfile) {
    this.#agent = new Agent(tools.map(idle), context.encoder, historyInMemory(), logger, { routes: false });
    this.#profile = profile;
    this.#context = context;
  }

  /** Plays one thread, with `choose` in place of the model. `isReply` gives "this" a message to refer to. */
  async record(
    thread: string[],
    choose: (prompt: ChoicePrompt, turn: number) => ToolCall | Promise<ToolCall>,
    { isReply = false } = {},
  ): Promise<RecordedTurn[]> {
    const id = String(this.#threads++);
    const about = isReply
      ? { read: async () => [{ text: "The message above." }], isMeant: false }
      : undefined;
    const { model } = this.#context;
    const recordedTurns: RecordedTurn[] = [];
    for (const [turn, text] of thread.entries()) {
      const standIn: CoreContext["model"] = {
        call: (prompt, options) => model.call(prompt, options),
        profile: async () => this.#profile,
        spareTokens: (prompt) => model.spareTokens(prompt),
        async choose(prompt) {
          const call = await choose(prompt, turn);
          recordedTurns[turn] = { prompt, call };
          return call;
        },
      };
      const answer = await this.#agent
        .answer(
          { text, thread: id, about },
          { ...this.#context, models: { for: () => standIn, vision: undefined } },
        )
        .catch((error: unknown) => {
          if (!(error instanceof WinnowError && recordedTurns[turn])) {
            throw error;
          }
        });
      Object.assign(recordedTurns[turn] ?? {}, { answer });
    }
    return recordedTurns;
  }
}
