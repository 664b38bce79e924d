import { HOUR_MS } from "../../base/durations.ts";
import { sha256 } from "../../base/sha256.ts";
import { type LanguageModel, toCompletionJob } from "../../model/language-model.ts";
import type { ModelProfile } from "../../model/model-profile.ts";
import {
  asChoice,
  type CallOptions,
  type ChoicePrompt,
  type Model,
  type Prompt,
  type ToolCall,
} from "../../model/prompt.ts";
import type { State } from "../../state/state.ts";
import { cacheTag } from "../../state/tags.ts";
import type { JobOwner } from "../../work/fair-queue.ts";

const TTL_MS = HOUR_MS;

/**
 * Wraps a model for one member: calls are queued under the member's name, and answers are cached for their
 * community. The cache key is the whole prompt and the model, so a hit reveals nothing that the caller did
 * not supply, and is never stale.
 */
export class MemberModel implements Model {
  readonly #model: LanguageModel;
  readonly #owner: Required<JobOwner>;
  readonly #cache: State | undefined;

  constructor(model: LanguageModel, owner: Required<JobOwner>, cache: State | undefined) {
    this.#model = model;
    this.#owner = owner;
    this.#cache = cache;
  }

  async call<Arguments>(prompt: Prompt<Arguments>, options?: CallOptions): Promise<Arguments> {
    return prompt.tool.schema.parse((await this.choose(asChoice(prompt), options)).arguments);
  }

  async choose(prompt: ChoicePrompt, options?: CallOptions): Promise<ToolCall> {
    const { community } = this.#owner;
    const whole = JSON.stringify([this.#model.id, toCompletionJob(prompt)]);
    const key = `cache/${community}/${sha256(whole)}`;
    const [known] = (await this.#cache?.read(key).catch(() => [])) ?? [];
    if (known) {
      return JSON.parse(known);
    }
    const call = await this.#model.choose(prompt, { ...options, owner: this.#owner });
    const keeping = { most: 1, ttlMs: TTL_MS, tags: [community, cacheTag(community)] };
    await this.#cache?.append(key, JSON.stringify(call), keeping).catch(() => {});
    return call;
  }

  profile(options?: CallOptions): Promise<ModelProfile> {
    return this.#model.profile({ ...options, owner: this.#owner });
  }

  spareTokens(prompt: Prompt<unknown> | ChoicePrompt): number {
    return this.#model.spareTokens(prompt);
  }
}
