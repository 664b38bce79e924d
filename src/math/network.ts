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

/**
 * Writes the sum of the rows, each times its weight, into `sums`. Most of the time of linking goes here. Keeping eight sums in
 * variables is more than twice as fast as the plain loop.
 */
function sumRows(sums: Float32Array, rows: Float32Array[], weights: number[]): void {
  let at = 0;
  for (; at + 8 <= sums.length; at += 8) {
    let [a, b, c, d, e, f, g, h] = [0, 0, 0, 0, 0, 0, 0, 0];
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index] ?? sums;
      const weight = weights[index] ?? 0;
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
    sums[at] = rows.reduce((sum, row, index) => sum + (weights[index] ?? 0) * (row[at] ?? 0), 0);
  }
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
    const sums = new Float32Array(this.#sizes[1] ?? 0);
    const rows = terms.map((term) => this.terms.get(term)).filter((row) => row !== undefined);
    sumRows(sums, rows, new Array<number>(rows.length).fill(1 / Math.sqrt(terms.length)));
    return sums;
  }

  /** What the inputs from position `start` on add to the first layer, for runs that all share them. */
  embedFrom(start: number, numbers: number[]): Float32Array {
    const sums = new Float32Array(this.#sizes[1] ?? 0);
    sumRows(sums, this.layers[0]?.rows.slice(start, start + numbers.length) ?? [], numbers);
    return sums;
  }

  /** The output logits. Inputs that are left out count as zero. `embedded` are results of the two methods above. */
  logits(numbers: number[], embedded: Float32Array[] = []): number[] {
    let inputs: ArrayLike<number> = numbers;
    for (const [depth, layer] of this.layers.entries()) {
      const rows = depth === 0 ? [layer.bias, ...embedded] : [layer.bias];
      const weights = rows.map(() => 1);
      for (let index = 0; index < inputs.length; index++) {
        const input = inputs[index] ?? 0;
        const row = layer.rows[index];
        if (row && (depth === 0 ? input !== 0 : input > 0)) {
          rows.push(row);
          weights.push(input);
        }
      }
      sumRows(layer.sums, rows, weights);
      inputs = layer.sums;
    }
    return Array.from(inputs);
  }
}

export function softmax(logits: number[]): number[] {
  const peak = Math.max(...logits);
  const weights = logits.map((logit) => Math.exp(logit - peak));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => weight / total);
}
