import { GGMLQuantizationType as Type } from "@huggingface/gguf";
import { getHalf } from "./half.ts";

// How llama.cpp stores weights, in blocks that share a scale. The layouts are those of ggml/src/ggml-common.h.

export interface BlockSize {
  weights: number;
  bytes: number;
}

export interface Decoder extends BlockSize {
  /** Reads the block at `at` into `weights`, from `first` on. */
  decode(data: DataView, at: number, weights: Float32Array, first: number): void;
}

/** Sixteen bytes hold the first sixteen weights in their low halves, and the rest in their high ones. */
const nibble = (data: DataView, at: number, index: number): number =>
  (data.getUint8(at + (index & 15)) >> (4 * (index >> 4))) & 15;

export const EVEN_LEVELS: readonly number[] = Array.from({ length: 16 }, (_, code) => code - 8);
/** IQ4_NL's levels lie closer together near zero, where most weights are. */
export const BELL_LEVELS: readonly number[] = [
  -127, -104, -83, -65, -49, -35, -22, -10, 1, 13, 25, 38, 53, 69, 89, 113,
];

const fourBits = (levels: readonly number[]): Decoder => ({
  weights: 32,
  bytes: 18,
  decode(data, at, weights, first) {
    const scale = getHalf(data, at);
    for (let index = 0; index < 32; index++) {
      weights[first + index] = scale * (levels[nibble(data, at + 2, index)] ?? 0);
    }
  },
});

/** Twelve bytes hold eight scales and eight offsets, of six bits each. */
function sixBits(data: DataView, at: number, part: number, isOffset: boolean): number {
  const own = at + (part & 3) + (isOffset ? 4 : 0);
  if (part < 4) {
    return data.getUint8(own) & 63;
  }
  return ((data.getUint8(at + part + 4) >> (isOffset ? 4 : 0)) & 15) | ((data.getUint8(own) >> 6) << 4);
}

/** All that a model in F16, Q8_0, Q4_0, IQ4_NL or Q4_K_M holds. */
export const DECODERS: Partial<Record<Type, Decoder>> = {
  [Type.F32]: {
    weights: 1,
    bytes: 4,
    decode(data, at, weights, first) {
      weights[first] = data.getFloat32(at, true);
    },
  },
  [Type.F16]: {
    weights: 1,
    bytes: 2,
    decode(data, at, weights, first) {
      weights[first] = getHalf(data, at);
    },
  },
  [Type.Q8_0]: {
    weights: 32,
    bytes: 34,
    decode(data, at, weights, first) {
      const scale = getHalf(data, at);
      for (let index = 0; index < 32; index++) {
        weights[first + index] = scale * data.getInt8(at + 2 + index);
      }
    },
  },
  [Type.Q4_0]: fourBits(EVEN_LEVELS),
  [Type.IQ4_NL]: fourBits(BELL_LEVELS),
  [Type.Q5_0]: {
    weights: 32,
    bytes: 22,
    decode(data, at, weights, first) {
      const [scale, fifthBits] = [getHalf(data, at), data.getUint32(at + 2, true)];
      for (let index = 0; index < 32; index++) {
        weights[first + index] =
          scale * (nibble(data, at + 6, index) + 16 * ((fifthBits >>> index) & 1) - 16);
      }
    },
  },
  [Type.Q4_K]: {
    weights: 256,
    bytes: 144,
    decode(data, at, weights, first) {
      for (let part = 0; part < 8; part++) {
        const scale = getHalf(data, at) * sixBits(data, at + 4, part, false);
        const offset = getHalf(data, at + 2) * sixBits(data, at + 4, part, true);
        for (let index = 0; index < 32; index++) {
          const level = (data.getUint8(at + 16 + 32 * (part >> 1) + index) >> (4 * (part & 1))) & 15;
          weights[first + 32 * part + index] = scale * level - offset;
        }
      }
    },
  },
  [Type.Q6_K]: {
    weights: 256,
    bytes: 210,
    decode(data, at, weights, first) {
      const scale = getHalf(data, at + 208);
      for (let index = 0; index < 256; index++) {
        const side = index >> 7;
        const quarter = (index >> 5) & 3;
        const low = (data.getUint8(at + 64 * side + (index & 63)) >> (4 * (quarter >> 1))) & 15;
        const high = (data.getUint8(at + 128 + 32 * side + (index & 31)) >> (2 * quarter)) & 3;
        weights[first + index] = scale * data.getInt8(at + 192 + (index >> 4)) * (low + 16 * high - 32);
      }
    },
  },
};

export function decode(bytes: Uint8Array, decoder: Decoder): Float32Array {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const weights = new Float32Array((bytes.length / decoder.bytes) * decoder.weights);
  for (let at = 0, first = 0; at < bytes.length; at += decoder.bytes, first += decoder.weights) {
    decoder.decode(data, at, weights, first);
  }
  return weights;
}
