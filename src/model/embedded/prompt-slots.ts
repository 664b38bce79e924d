import type { LlamaContextOptions, LlamaContextSequence, LlamaModel } from "node-llama-cpp";
import { Lazy } from "../../base/lazy.ts";

/** So many sequences of this many tokens. */
export type SlotSize = [count: number, tokens: number];

interface Slot {
  sequence: LlamaContextSequence;
  system?: string;
}

interface Tier {
  tokens: number;
  /** Least recently used first. */
  slots: Lazy<Slot[]>;
}

/** Sequences that keep a prompt evaluated, so that the next one with the same system message pays only for the rest. */
export class PromptSlots {
  readonly #tiers: Tier[];

  private constructor(tiers: Tier[]) {
    this.#tiers = tiers;
  }

  /** The sizes go from small to large. All but the first wait for a prompt that needs them, as each is slow to make. */
  static async open(
    model: LlamaModel,
    sizes: SlotSize[],
    options: LlamaContextOptions,
  ): Promise<PromptSlots> {
    const tiers = sizes.map(([sequences, tokens]) => ({
      tokens,
      slots: new Lazy(async () => {
        const context = await model.createContext({ ...options, sequences, contextSize: tokens });
        return Array.from({ length: sequences }, (): Slot => ({ sequence: context.getSequence() }));
      }),
    }));
    await tiers[0]?.slots.get();
    return new PromptSlots(tiers);
  }

  /** Of the smallest that has room for the tokens, the one that holds this system message, or else the stalest. */
  async take(system: string | undefined, tokens: number): Promise<LlamaContextSequence> {
    const tier = this.#tiers.find((each) => each.tokens >= tokens) ?? this.#tiers.at(-1);
    const slots = (await tier?.slots.get()) ?? [];
    const slot = slots.find((each) => each.system === system) ?? slots[0];
    if (!slot) {
      throw new Error("The model has no sequence");
    }
    slot.system = system;
    slots.push(...slots.splice(slots.indexOf(slot), 1));
    return slot.sequence;
  }
}
