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

/** Adds each row, times its weight, onto `sums`. Taking four rows in one loop is nearly twice as fast. */
function addRows(sums: Float32Array, rows: Float32Array[], weights: number[]): void {
  for (let at = 0; at < rows.length; at += 4) {
    const a = rows[at] ?? sums;
    const b = rows[at + 1] ?? a;
    const c = rows[at + 2] ?? a;
    const d = rows[at + 3] ?? a;
    const wa = weights[at] ?? 0;
    const wb = weights[at + 1] ?? 0;
    const wc = weights[at + 2] ?? 0;
    const wd = weights[at + 3] ?? 0;
    for (let i = 0; i < sums.length; i++) {
      sums[i] = (sums[i] ?? 0) + wa * (a[i] ?? 0) + wb * (b[i] ?? 0) + wc * (c[i] ?? 0) + wd * (d[i] ?? 0);
    }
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
    addRows(sums, rows, new Array<number>(rows.length).fill(1 / Math.sqrt(terms.length)));
    return sums;
  }

  /** What the inputs from position `start` on add to the first layer, for runs that all share them. */
  embedFrom(start: number, numbers: number[]): Float32Array {
    const sums = new Float32Array(this.#sizes[1] ?? 0);
    addRows(sums, this.layers[0]?.rows.slice(start, start + numbers.length) ?? [], numbers);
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
      addRows(layer.sums.fill(0), rows, weights);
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
