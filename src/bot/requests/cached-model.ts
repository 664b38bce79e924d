import { createHash } from "node:crypto";
import type { LanguageModel } from "../../model/language-model.ts";
import {
  asChoice,
  type CallOptions,
  type ChoicePrompt,
  definitionOf,
  type Model,
  type Prompt,
  type ToolCall,
} from "../../model/prompt.ts";
import type { State } from "../../state/state.ts";
import { cacheTag } from "../../state/tags.ts";

const TTL_MS = 60 * 60 * 1000;

/**
 * The model, remembering its answers for one community. An answer is found only by its whole prompt, so it
 * tells nobody anything that they did not put in, and is never out of date. Without the state it still works.
 */
export class CachedModel implements Model {
  readonly #model: LanguageModel;
  readonly #state: State;
  readonly #community: string;

  constructor(model: LanguageModel, state: State, community: string) {
    this.#model = model;
    this.#state = state;
    this.#community = community;
  }

  async call<Arguments>(prompt: Prompt<Arguments>, options?: CallOptions): Promise<Arguments> {
    return prompt.tool.schema.parse((await this.choose(asChoice(prompt), options)).arguments);
  }

  async choose(prompt: ChoicePrompt, options?: CallOptions): Promise<ToolCall> {
    const [model, state] = [this.#model, this.#state];
    const { instructions, examples, exchanges, input, tools, maxTokens, temperature, seed } = prompt;
    const whole = [
      model.id,
      instructions,
      examples,
      exchanges,
      input,
      tools.map(definitionOf),
      maxTokens,
      temperature,
      seed,
    ];
    const key = `cache/${this.#community}/${createHash("sha256").update(JSON.stringify(whole)).digest("hex")}`;
    const [known] = await state.read(key).catch(() => []);
    if (known) {
      return JSON.parse(known);
    }
    const call = await model.choose(prompt, options);
    const keeping = { most: 1, ttlMs: TTL_MS, tags: [this.#community, cacheTag(this.#community)] };
    await state.append(key, JSON.stringify(call), keeping).catch(() => {});
    return call;
  }

  spareTokens(prompt: Prompt<unknown> | ChoicePrompt): number {
    return this.#model.spareTokens(prompt);
  }
}
