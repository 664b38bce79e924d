import type { LlamaContextOptions, LlamaContextSequence, LlamaModel } from "node-llama-cpp";
import { Lazy } from "../../base/lazy.ts";

/** A number of sequences, and the tokens that each can hold. */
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

/**
 * A prompt cache. Each slot keeps a system message evaluated, so the next prompt that shares it evaluates
 * only the rest.
 */
export class PromptSlots {
  readonly #tiers: Tier[];

  private constructor(tiers: Tier[]) {
    this.#tiers = tiers;
  }

  /** `sizes` go from small to large. Only the first is created now, because creating a context is slow. */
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

  /**
   * Among the smallest slots that have room, takes the one with this system message, or else the least
   * recently used.
   */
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
