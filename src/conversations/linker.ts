import { type Network, softmax } from "../math/network.ts";
import { addTo } from "../math/vector.ts";
import type { Closeness } from "./closeness.ts";
import { CHOICE_INPUTS, type LinkChoice, linkChoices, linkTerms, type Posted } from "./link-choices.ts";

/** The conversation that the choices favour most in sum, or undefined for a new one. */
export function likeliestConversation(choices: LinkChoice[], chances: number[]): string | undefined {
  const totals = new Map<string | undefined, number>();
  for (const [index, { earlier }] of choices.entries()) {
    totals.set(earlier?.conversation, (totals.get(earlier?.conversation) ?? 0) + (chances[index] ?? 0));
  }
  return [...totals].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}

/** Decides which conversation a message continues, where the platform does not say. */
export class Linker {
  readonly #network: Network;
  readonly #encoding: { closeness: Closeness; usesVectors: boolean };
  readonly #embedded = new WeakMap<Posted, Float32Array>();

  constructor(network: Network, closeness: Closeness, usesVectors: boolean) {
    this.#network = network;
    this.#encoding = { closeness, usesVectors };
  }

  /** `window` holds the `WINDOW` messages before it, oldest first. The result depends on nothing else. */
  conversationOf(message: Posted, window: Posted[]): string {
    const { choices, overall } = linkChoices(message, window, this.#encoding);
    const own = this.#network.embed(linkTerms(message, "new"));
    addTo(own, this.#network.embedFrom(CHOICE_INPUTS, overall));
    const logits = choices.flatMap(({ earlier, numbers }) =>
      this.#network.logits(numbers, earlier ? [own, this.#asEarlier(earlier)] : [own]),
    );
    return likeliestConversation(choices, softmax(logits)) ?? message.id;
  }

  #asEarlier(message: Posted): Float32Array {
    const embedded = this.#embedded.get(message) ?? this.#network.embed(linkTerms(message, "old"));
    this.#embedded.set(message, embedded);
    return embedded;
  }
}
