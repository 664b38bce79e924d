// IEEE 754 half precision. Node.js 20 has none, and through a polyfill an export in F16 takes over ten minutes.

const SMALLEST_NORMAL = 0x3880_0000;
const LARGEST = 0x7bff;
const scratch = new DataView(new ArrayBuffer(4));

const VALUES = Float32Array.from({ length: 0x1_0000 }, (_, bits) => {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const magnitude = exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
  return bits >> 15 ? -magnitude : magnitude;
});

export const getHalf = (data: DataView, at: number): number => VALUES[data.getUint16(at, true)] ?? 0;

/** Rounds to the nearest finite half. */
export function setHalf(data: DataView, at: number, value: number): void {
  scratch.setFloat32(0, value);
  const bits = scratch.getInt32(0);
  const magnitude = bits & 0x7fff_ffff;
  // A float has 13 more bits of fraction, and its exponent's bias is greater by 112.
  const half =
    magnitude < SMALLEST_NORMAL
      ? Math.round(Math.abs(value) * 2 ** 24)
      : Math.min(LARGEST, (magnitude - (112 << 23) + 0x1000) >> 13);
  data.setUint16(at, ((bits >>> 16) & 0x8000) | half, true);
}
