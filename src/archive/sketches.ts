/**
 * The signs of a vector's dimensions, a bit each, in whole threes of 32-bit words. The more two sketches differ, the wider
 * the angle between their vectors (Charikar, 2002).
 */
export function sketchOf(vector: ArrayLike<number>): Uint8Array {
  const sketch = new Uint8Array(12 * Math.ceil(vector.length / 96));
  for (let index = 0; index < vector.length; index++) {
    sketch[index >> 3] = (sketch[index >> 3] ?? 0) | (Number((vector[index] ?? 0) > 0) << (index & 7));
  }
  return sketch;
}

const ERASED = 0xffff;
/** Sketches that differ in more than this share of their bits are of vectors with a cosine below about a third. */
const FAR = 0.39;

/** For each four bits of the word, how many are set. The counts of three words can be added without overflow. */
function bitsByFours(word: number): number {
  const pairs = (word - ((word >> 1) & 0x55555555)) | 0;
  return ((pairs & 0x33333333) + ((pairs >> 2) & 0x33333333)) | 0;
}

/** In how many bits the three words from `at` on differ from those given. */
function differing(words: Int32Array, at: number, first: number, second: number, third: number): number {
  const fours =
    (bitsByFours((words[at] ?? 0) ^ first) +
      bitsByFours((words[at + 1] ?? 0) ^ second) +
      bitsByFours((words[at + 2] ?? 0) ^ third)) |
    0;
  return Math.imul((fours & 0x0f0f0f0f) + ((fours >> 4) & 0x0f0f0f0f), 0x01010101) >> 24;
}

/** The sketches of some messages, in the order of their `seq`. */
export class SketchBlock {
  readonly seqs: number[];
  readonly #words: Int32Array;
  readonly #width: number;
  readonly #erased = new Set<number>();

  constructor(seqs: number[], sketches: ArrayBuffer) {
    this.seqs = seqs;
    this.#words = new Int32Array(sketches);
    this.#width = this.#words.length / seqs.length;
  }

  get size(): number {
    return this.seqs.length - this.#erased.size;
  }

  /** Without a sketch, it wipes the message's. */
  set(seq: number, sketch: Uint8Array | undefined): void {
    const row = this.seqs.indexOf(seq);
    if (row < 0) {
      return;
    }
    const own = this.#words.subarray(row * this.#width, (row + 1) * this.#width);
    if (sketch?.length === own.byteLength) {
      own.set(new Int32Array(sketch.buffer));
    } else {
      own.fill(0);
      this.#erased.add(row);
    }
  }

  /** In how many bits each sketch differs from this one. For a far one, it is estimated from the first half. */
  distancesTo(sketch: Uint8Array): Uint16Array {
    const [query, words, width] = [new Int32Array(sketch.buffer), this.#words, this.#width];
    const distances = new Uint16Array(this.seqs.length);
    const half = width % 6 === 0 ? width / 2 : width;
    const far = FAR * 32 * half;
    for (let word = 0; word < half; word += 3) {
      const [first = 0, second = 0, third = 0] = query.subarray(word);
      for (let row = 0, at = word; row < distances.length; row++, at += width) {
        distances[row] = (distances[row] ?? 0) + differing(words, at, first, second, third);
      }
    }
    for (let row = 0; half < width && row < distances.length; row++) {
      let distance = distances[row] ?? 0;
      if (distance > far) {
        distance *= 2;
      } else {
        for (let word = half; word < width; word += 3) {
          distance += differing(
            words,
            row * width + word,
            query[word] ?? 0,
            query[word + 1] ?? 0,
            query[word + 2] ?? 0,
          );
        }
      }
      distances[row] = distance;
    }
    for (const row of this.#erased) {
      distances[row] = ERASED;
    }
    return distances;
  }
}

/** Gives the `seq` of the closest messages, the closest first. `among` limits it to those. */
export type Closest = (count: number, among?: Set<number>) => number[];

export function closestTo(sketch: Uint8Array, blocks: SketchBlock[]): Closest {
  const measured = blocks.map((block) => ({ seqs: block.seqs, distances: block.distancesTo(sketch) }));
  return (count, among) => {
    const byDistance = Array.from({ length: 8 * sketch.length + 1 }, (): number[] => []);
    let [bound, within] = [byDistance.length - 1, 0];
    for (const { seqs, distances } of measured) {
      for (let row = 0; row < distances.length; row++) {
        const distance = distances[row] ?? ERASED;
        if (distance > bound || among?.has(seqs[row] ?? 0) === false) {
          continue;
        }
        byDistance[distance]?.push(seqs[row] ?? 0);
        within++;
        while (within - (byDistance[bound]?.length ?? 0) >= count) {
          within -= byDistance[bound--]?.length ?? 0;
        }
      }
    }
    return byDistance
      .slice(0, bound + 1)
      .flatMap((seqs) => seqs.reverse())
      .slice(0, count);
  };
}
