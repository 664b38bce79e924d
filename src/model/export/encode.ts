import { GGMLFileQuantizationType as FileType, GGMLQuantizationType as Type } from "@huggingface/gguf";
import type { BlockSize } from "./decode.ts";
import { setHalf } from "./half.ts";
import type { Precision } from "./precision.ts";

export interface Encoder extends BlockSize {
  type: Type;
  fileType: FileType;
  /** Writes the block that starts at `first` in `weights` to `at`. */
  encode(weights: Float32Array, first: number, data: DataView, at: number): void;
}

/** The levels that the largest weight of a block is tried at. Another than the last often fits the rest better. */
const PEAK_LEVELS = [-8, -8.6, -7.4, -6.8];

/** The weight of the greatest magnitude, with its sign. */
function peakOf(weights: Float32Array, first: number): number {
  let peak = 0;
  for (let index = first; index < first + 32; index++) {
    const weight = weights[index] ?? 0;
    peak = Math.abs(weight) > Math.abs(peak) ? weight : peak;
  }
  return peak;
}

/** Rounds to a level from -8 to 7. Nothing is scaled to below -9.5, where this would leave that range. */
const level4 = (scaled: number): number => Math.min(15, (scaled + 8.5) | 0) - 8;

function encode4(weights: Float32Array, first: number, data: DataView, at: number): void {
  const peak = peakOf(weights, first) || 1;
  let [factor, scale, explained] = [0, 0, 0];
  for (const peakLevel of PEAK_LEVELS) {
    const tried = peakLevel / peak;
    let [product, squares] = [0, 0];
    for (let index = first; index < first + 32; index++) {
      const weight = weights[index] ?? 0;
      const level = level4(weight * tried);
      product += weight * level;
      squares += level * level;
    }
    // Given the levels, the scale is their least-squares fit.
    if (product * product > explained * squares) {
      [factor, scale, explained] = [tried, product / squares, (product * product) / squares];
    }
  }
  setHalf(data, at, scale);
  for (let index = 0; index < 16; index++) {
    const low = level4((weights[first + index] ?? 0) * factor) + 8;
    const high = level4((weights[first + index + 16] ?? 0) * factor) + 8;
    data.setUint8(at + 2 + index, low | (high << 4));
  }
}

export const ENCODERS: Record<Precision, Encoder> = {
  f16: {
    type: Type.F16,
    fileType: FileType.F16,
    weights: 1,
    bytes: 2,
    encode: (weights, first, data, at) => setHalf(data, at, weights[first] ?? 0),
  },
  q8_0: {
    type: Type.Q8_0,
    fileType: FileType.Q8_0,
    weights: 32,
    bytes: 34,
    encode(weights, first, data, at) {
      const scale = Math.abs(peakOf(weights, first)) / 127;
      setHalf(data, at, scale);
      for (let index = 0; index < 32; index++) {
        data.setInt8(at + 2 + index, scale && Math.floor((weights[first + index] ?? 0) / scale + 0.5));
      }
    },
  },
  q4_0: { type: Type.Q4_0, fileType: FileType.Q4_0, weights: 32, bytes: 18, encode: encode4 },
};

export function encode(weights: Float32Array, encoder: Encoder): Uint8Array {
  const data = new DataView(new ArrayBuffer((weights.length / encoder.weights) * encoder.bytes));
  for (let at = 0, first = 0; first < weights.length; at += encoder.bytes, first += encoder.weights) {
    encoder.encode(weights, first, data, at);
  }
  return new Uint8Array(data.buffer);
}
