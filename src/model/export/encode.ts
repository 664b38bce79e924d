import { GGMLFileQuantizationType as FileType, GGMLQuantizationType as Type } from "@huggingface/gguf";
import { BELL_LEVELS, type BlockSize, EVEN_LEVELS } from "./decode.ts";
import { setHalf } from "./half.ts";
import type { Precision } from "./precision.ts";

export interface Encoder extends BlockSize {
  type: Type;
  fileType: FileType;
  /** Writes the block that starts at `first` in `weights` to `at`. */
  encode(weights: Float32Array, first: number, data: DataView, at: number): void;
}

/** The weight of the greatest magnitude, with its sign. */
function peakOf(weights: Float32Array, first: number): number {
  let peak = 0;
  for (let index = first; index < first + 32; index++) {
    const weight = weights[index] ?? 0;
    peak = Math.abs(weight) > Math.abs(peak) ? weight : peak;
  }
  return peak;
}

/**
 * Stores each weight as one of sixteen levels times the block's scale. The largest weight is tried at each
 * level in `peaks`, because the outermost level does not always fit the other weights best.
 */
function fourBits(levels: readonly number[], peaks: number[]): Encoder["encode"] {
  const reach = Math.ceil(Math.max(...peaks.map(Math.abs)));
  // Levels are whole numbers, so the nearest one changes only at a multiple of a half.
  const nearest = Uint8Array.from({ length: 4 * reach + 1 }, (_, halves) => {
    const distances = levels.map((level) => Math.abs(level - ((halves + 0.5) / 2 - reach)));
    return distances.indexOf(Math.min(...distances));
  });
  const nearestLevel = Int8Array.from(nearest, (code) => levels[code] ?? 0);

  return (weights, first, data, at) => {
    const peak = peakOf(weights, first) || 1;
    let [factor, scale, explained] = [0, 0, 0];
    for (const peakLevel of peaks) {
      const tried = (2 * peakLevel) / peak;
      let [product, squares] = [0, 0];
      for (let index = first; index < first + 32; index++) {
        const weight = weights[index] ?? 0;
        const level = nearestLevel[(weight * tried + 2 * reach) | 0] ?? 0;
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
      const low = nearest[((weights[first + index] ?? 0) * factor + 2 * reach) | 0] ?? 0;
      const high = nearest[((weights[first + index + 16] ?? 0) * factor + 2 * reach) | 0] ?? 0;
      data.setUint8(at + 2 + index, low | (high << 4));
    }
  };
}

export const FLOATS: Encoder = {
  type: Type.F32,
  fileType: FileType.F32,
  weights: 1,
  bytes: 4,
  encode: (weights, first, data, at) => data.setFloat32(at, weights[first] ?? 0, true),
};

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
  q4_0: {
    type: Type.Q4_0,
    fileType: FileType.Q4_0,
    weights: 32,
    bytes: 18,
    encode: fourBits(EVEN_LEVELS, [-8, -8.6, -7.4, -6.8]),
  },
  iq4_nl: {
    type: Type.IQ4_NL,
    fileType: FileType.IQ4_NL,
    weights: 32,
    bytes: 18,
    encode: fourBits(BELL_LEVELS, [-127, -137, -118, 113]),
  },
};

export function encode(weights: Float32Array, encoder: Encoder): Uint8Array {
  const data = new DataView(new ArrayBuffer((weights.length / encoder.weights) * encoder.bytes));
  for (let at = 0, first = 0; first < weights.length; at += encoder.bytes, first += encoder.weights) {
    encoder.encode(weights, first, data, at);
  }
  return new Uint8Array(data.buffer);
}
