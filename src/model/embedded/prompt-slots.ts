import type { LlamaContextOptions, LlamaContextSequence, LlamaModel } from "node-llama-cpp";

/** So many sequences of this many tokens. */
export type SlotSize = [count: number, tokens: number];

interface Slot {
  sequence: LlamaContextSequence;
  system?: string;
}

/** Sequences that keep a prompt evaluated, so that the next one with the same system message pays only for the rest. */
export class PromptSlots {
  /** Least recently used first. */
  readonly #slots: Slot[];

  private constructor(slots: Slot[]) {
    this.#slots = slots;
  }

  static async open(
    model: LlamaModel,
    sizes: SlotSize[],
    options: LlamaContextOptions,
  ): Promise<PromptSlots> {
    const slots: Slot[] = [];
    for (const [sequences, contextSize] of sizes) {
      const context = await model.createContext({ ...options, sequences, contextSize });
      slots.push(...Array.from({ length: sequences }, () => ({ sequence: context.getSequence() })));
    }
    return new PromptSlots(slots);
  }

  /** Of the smallest that has room for the tokens, the one that holds this system message, or else the stalest. */
  take(system: string | undefined, tokens: number): LlamaContextSequence {
    const sizes = this.#slots.map(({ sequence }) => sequence.contextSize);
    const size = Math.min(Math.max(...sizes), ...sizes.filter((each) => each >= tokens));
    const fitting = this.#slots.filter(({ sequence }) => sequence.contextSize === size);
    const slot = fitting.find((each) => each.system === system) ?? fitting[0];
    if (!slot) {
      throw new Error("The model has no sequence");
    }
    slot.system = system;
    this.#slots.push(...this.#slots.splice(this.#slots.indexOf(slot), 1));
    return slot.sequence;
  }
}
