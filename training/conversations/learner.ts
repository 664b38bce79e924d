import type { Network } from "../../src/math/network.ts";
import { seededRandom } from "../../src/math/random.ts";
import { addTo, dot } from "../../src/math/vector.ts";

/** What AdamW keeps for one row of weights. */
interface RowState {
  gradient: Float32Array;
  mean: Float32Array;
  square: Float32Array;
  steps: number;
}

const DECAY = { mean: 0.9, square: 0.999 };

/** Trains a network by backpropagation and AdamW. A row that a batch did not use is left as it is. */
export class Learner {
  readonly network: Network;
  readonly #states = new Map<Float32Array, RowState>();
  readonly #used = new Set<Float32Array>();

  constructor(network: Network, seed: number) {
    this.network = network;
    const random = seededRandom(seed);
    for (const { rows } of network.layers) {
      for (const row of rows) {
        row.set(row.map(() => (2 * random() - 1) * Math.sqrt(3 / rows.length)));
      }
    }
  }

  /**
   * Call it right after the network has run on these inputs. `errors` is the gradient of the loss at the logits.
   * Returns the gradient at the first layer.
   */
  backward(numbers: number[], terms: string[], errors: number[]): Float32Array {
    const { layers } = this.network;
    let gradient = Float32Array.from(errors);
    for (const [depth, { rows, bias }] of [...layers.entries()].reverse()) {
      const inputs = layers[depth - 1]?.sums ?? numbers;
      const below = depth > 0 ? new Float32Array(inputs.length) : gradient;
      this.#add(bias, gradient, 1);
      for (let index = 0; index < inputs.length; index++) {
        const input = inputs[index] ?? 0;
        const row = rows[index];
        if (row && (depth === 0 ? input !== 0 : input > 0)) {
          this.#add(row, gradient, input);
          if (depth > 0) {
            below[index] = dot(gradient, row);
          }
        }
      }
      gradient = below;
    }
    this.backwardToEmbedded(terms, 0, [], gradient);
    return gradient;
  }

  /** Passes a gradient at the first layer on to what was given to `embed` and `embedFrom`. */
  backwardToEmbedded(terms: string[], start: number, numbers: number[], gradient: Float32Array): void {
    for (const row of terms
      .map((term) => this.network.terms.get(term))
      .filter((each) => each !== undefined)) {
      this.#add(row, gradient, 1 / Math.sqrt(terms.length));
    }
    const rows = this.network.layers[0]?.rows.slice(start, start + numbers.length) ?? [];
    for (const [index, row] of rows.entries()) {
      this.#add(row, gradient, numbers[index] ?? 0);
    }
  }

  step(rate: number, weightDecay: number): void {
    for (const row of this.#used) {
      const state = this.#stateOf(row);
      const { gradient, mean, square } = state;
      state.steps++;
      const correction = Math.sqrt(1 - DECAY.square ** state.steps) / (1 - DECAY.mean ** state.steps);
      for (let index = 0; index < row.length; index++) {
        const slope = gradient[index] ?? 0;
        const first = DECAY.mean * (mean[index] ?? 0) + (1 - DECAY.mean) * slope;
        const second = DECAY.square * (square[index] ?? 0) + (1 - DECAY.square) * slope * slope;
        mean[index] = first;
        square[index] = second;
        const change = (correction * first) / (Math.sqrt(second) + 1e-6);
        row[index] = (row[index] ?? 0) * (1 - rate * weightDecay) - rate * change;
      }
      gradient.fill(0);
    }
    this.#used.clear();
  }

  #add(row: Float32Array, gradient: Float32Array, weight: number): void {
    addTo(this.#stateOf(row).gradient, gradient, weight);
    this.#used.add(row);
  }

  #stateOf(row: Float32Array): RowState {
    let state = this.#states.get(row);
    if (!state) {
      const blank = (): Float32Array => new Float32Array(row.length);
      state = { gradient: blank(), mean: blank(), square: blank(), steps: 0 };
      this.#states.set(row, state);
    }
    return state;
  }
}

/** The terms that at least `least` of the bags hold. Numbers and the logs' pseudonyms are left out. */
export function vocabularyOf(bags: string[][], least: number): string[] {
  const counts = new Map<string, number>();
  for (const term of bags.flatMap((bag) => [...new Set(bag)])) {
    counts.set(term, (counts.get(term) ?? 0) + 1);
  }
  return [...counts].flatMap(([term, count]) => (count >= least && !/\d\d/.test(term) ? term : [])).sort();
}
