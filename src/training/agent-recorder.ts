import { z } from "zod";
import { Agent } from "../agent/agent.ts";
import { Conversations } from "../agent/history.ts";
import type { Answer } from "../agent/step.ts";
import { WinnowError } from "../base/errors.ts";
import type { Logger } from "../log/logger.ts";
import type { ChoicePrompt, ToolCall } from "../model/prompt.ts";
import type { CoreContext, CoreTool } from "../tool/tool.ts";
import type { Lesson } from "./training-example.ts";

/** The tool checks its input, and then does nothing. */
const idle = (tool: CoreTool): CoreTool => ({
  ...tool,
  output: z.null(),
  run: () => null,
  view: undefined,
  texts: undefined,
});

export interface Scene extends Lesson {
  /** What the agent made of the call. It is missing where the tool refused the arguments. */
  answer?: Answer;
}

/** The real agent with tools that do nothing, to see what it asks of its model and makes of the answer. */
export class Rehearsal {
  readonly #agent: Agent;
  readonly #context: CoreContext;
  #threads = 0;

  constructor(tools: CoreTool[], context: CoreContext, logger: Logger) {
    const turns = new Map<string, string[]>();
    const conversations = new Conversations({
      read: async (key) => turns.get(key) ?? [],
      append: async (key, turn, { most }) =>
        void turns.set(key, [...(turns.get(key) ?? []), turn].slice(-most)),
    });
    this.#agent = new Agent(tools.map(idle), context.encoder, conversations, logger);
    this.#context = context;
  }

  /** Plays one thread, with `choose` in the model's place. With `isReply`, "this" has a message to stand for. */
  async play(
    thread: string[],
    choose: (prompt: ChoicePrompt, turn: number) => ToolCall | Promise<ToolCall>,
    { isReply = false } = {},
  ): Promise<Scene[]> {
    const id = String(this.#threads++);
    const about = isReply
      ? { read: async () => [{ text: "The message above." }], isMeant: false }
      : undefined;
    const { model } = this.#context;
    const scenes: Scene[] = [];
    for (const [turn, text] of thread.entries()) {
      const standIn: CoreContext["model"] = {
        call: (prompt, options) => model.call(prompt, options),
        spareTokens: (prompt) => model.spareTokens(prompt),
        async choose(prompt) {
          const call = await choose(prompt, turn);
          scenes[turn] = { prompt, call };
          return call;
        },
      };
      const answer = await this.#agent
        .answer({ text, thread: id, about }, { ...this.#context, modelFor: () => standIn })
        .catch((error: unknown) => {
          if (!(error instanceof WinnowError && scenes[turn])) {
            throw error;
          }
        });
      Object.assign(scenes[turn] ?? {}, { answer });
    }
    return scenes;
  }
}
