/** The weights of one layer: a row for each input, and a bias. */
export interface Layer {
  rows: Float32Array[];
  bias: Float32Array;
  /** Its values in the latest run, before the ReLU. They are kept here since a typed array is slow to create. */
  sums: Float32Array;
}

/** A network as a file holds it. */
export interface StoredNetwork {
  /** The number of numeric inputs, then the width of each layer. */
  sizes: number[];
  terms: string[];
  /** Every row, as 16-bit multiples of `step`, in base64. */
  weights: string;
  step: number;
}

// Most of the time of linking goes to summing rows, so that is written for speed. The rows of one sum are listed in
// these two arrays, which are used again and again.
const takenRows: Float32Array[] = [];
const takenWeights: number[] = [];

/** Lists a row after the first `count`, and returns the new count. */
function take(count: number, row: Float32Array | undefined, weight: number): number {
  if (!row) {
    return count;
  }
  takenRows[count] = row;
  takenWeights[count] = weight;
  return count + 1;
}

/** Writes the weighted sum of the listed rows into `sums`. Eight at a time is twice as fast as the plain loop. */
function sumTaken(sums: Float32Array, count: number): Float32Array {
  let at = 0;
  for (; at + 8 <= sums.length; at += 8) {
    let [a, b, c, d, e, f, g, h] = [0, 0, 0, 0, 0, 0, 0, 0];
    for (let index = 0; index < count; index++) {
      const row = takenRows[index] ?? sums;
      const weight = takenWeights[index] ?? 0;
      a += weight * (row[at] ?? 0);
      b += weight * (row[at + 1] ?? 0);
      c += weight * (row[at + 2] ?? 0);
      d += weight * (row[at + 3] ?? 0);
      e += weight * (row[at + 4] ?? 0);
      f += weight * (row[at + 5] ?? 0);
      g += weight * (row[at + 6] ?? 0);
      h += weight * (row[at + 7] ?? 0);
    }
    sums[at] = a;
    sums[at + 1] = b;
    sums[at + 2] = c;
    sums[at + 3] = d;
    sums[at + 4] = e;
    sums[at + 5] = f;
    sums[at + 6] = g;
    sums[at + 7] = h;
  }
  for (; at < sums.length; at++) {
    let sum = 0;
    for (let index = 0; index < count; index++) {
      sum += (takenWeights[index] ?? 0) * (takenRows[index]?.[at] ?? 0);
    }
    sums[at] = sum;
  }
  return sums;
}

/** A small feed-forward network with ReLU units. Its input is a list of numbers and a bag of terms. */
export class Network {
  readonly layers: Layer[];
  /** The first layer's row for each term that the network knows. */
  readonly terms: Map<string, Float32Array>;
  readonly #sizes: number[];

  /** All weights start at zero. */
  constructor(sizes: number[], terms: string[]) {
    this.#sizes = sizes;
    this.layers = sizes.slice(1).map((width, index) => ({
      rows: Array.from({ length: sizes[index] ?? 0 }, () => new Float32Array(width)),
      bias: new Float32Array(width),
      sums: new Float32Array(width),
    }));
    this.terms = new Map(terms.map((term) => [term, new Float32Array(sizes[1] ?? 0)]));
  }

  static load({ sizes, terms, weights, step }: StoredNetwork): Network {
    const network = new Network(sizes, terms);
    const levels = new Int16Array(Uint8Array.from(Buffer.from(weights, "base64")).buffer);
    let at = 0;
    for (const row of network.rows) {
      for (let index = 0; index < row.length; index++) {
        row[index] = (levels[at++] ?? 0) * step;
      }
    }
    return network;
  }

  store(): StoredNetwork {
    const all = this.rows.flatMap((row) => [...row]);
    const step = all.reduce((peak, weight) => Math.max(peak, Math.abs(weight)), 1) / 0x7fff;
    const levels = Int16Array.from(all, (weight) => Math.round(weight / step));
    const weights = Buffer.from(levels.buffer).toString("base64");
    return { sizes: this.#sizes, terms: [...this.terms.keys()], weights, step };
  }

  /** Every weight of the network. */
  get rows(): Float32Array[] {
    return [...this.layers.flatMap(({ rows, bias }) => [...rows, bias]), ...this.terms.values()];
  }

  /** What the terms add to the first layer. A long text weighs little more than a short one. */
  embed(terms: string[]): Float32Array {
    const weight = 1 / Math.sqrt(terms.length);
    const count = terms.reduce((taken, term) => take(taken, this.terms.get(term), weight), 0);
    return sumTaken(new Float32Array(this.#sizes[1] ?? 0), count);
  }

  /** What the inputs from position `start` on add to the first layer, for runs that all share them. */
  embedFrom(start: number, numbers: number[]): Float32Array {
    const rows = this.layers[0]?.rows ?? [];
    const count = numbers.reduce((taken, number, index) => take(taken, rows[start + index], number), 0);
    return sumTaken(new Float32Array(this.#sizes[1] ?? 0), count);
  }

  /** The output logits. Inputs that are left out count as zero. `embedded` are results of the two methods above. */
  logits(numbers: number[], embedded: Float32Array[] = []): number[] {
    let inputs: ArrayLike<number> = numbers;
    let isFirst = true;
    for (const { rows, bias, sums } of this.layers) {
      let count = take(0, bias, 1);
      for (const part of isFirst ? embedded : []) {
        count = take(count, part, 1);
      }
      for (let index = 0; index < inputs.length; index++) {
        const input = inputs[index] ?? 0;
        if (isFirst ? input !== 0 : input > 0) {
          count = take(count, rows[index], input);
        }
      }
      sumTaken(sums, count);
      inputs = sums;
      isFirst = false;
    }
    return inputs.length === 1 ? [inputs[0] ?? 0] : Array.from(inputs);
  }
}

export function softmax(logits: number[]): number[] {
  const peak = Math.max(...logits);
  const weights = logits.map((logit) => Math.exp(logit - peak));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => weight / total);
}
