import { mean } from "../../math/mean.ts";
import type { Region } from "./pixels.ts";

// Turns the detector's map of where text is into lines. The method is that of Liao and colleagues (2019),
// "Real-time Scene Text Detection with Differentiable Binarization".

const INK = 0.3;
const LEAST_MEAN = 0.5;
/** The map marks only a line's core, which has to be grown by this much. */
const GROWTH = 1.7;
/** Only a region this much longer than it is thick shows its direction reliably. */
const LONG = 4;

interface Blob {
  xs: number[];
  ys: number[];
}

function blobsIn(map: Float32Array, width: number): Blob[] {
  const isOpen = Uint8Array.from(map, (chance) => Number(chance > INK));
  const blobs: Blob[] = [];
  for (let seed = isOpen.indexOf(1); seed >= 0; seed = isOpen.indexOf(1, seed)) {
    const points = [seed];
    isOpen[seed] = 0;
    for (const point of points) {
      const column = point % width;
      const sides = [column > 0 ? point - 1 : -1, column < width - 1 ? point + 1 : -1];
      for (const next of [...sides, point - width, point + width].filter((each) => isOpen[each])) {
        isOpen[next] = 0;
        points.push(next);
      }
    }
    if (points.length >= 9 && mean(points.map((point) => map[point] ?? 0)) >= LEAST_MEAN) {
      const xs = points.map((point) => (point % width) + 0.5);
      blobs.push({ xs, ys: points.map((point) => Math.floor(point / width) + 0.5) });
    }
  }
  return blobs;
}

function mainAxis({ xs, ys }: Blob): number {
  const [x, y] = [mean(xs), mean(ys)];
  const covariance = mean(xs.map((each, index) => (each - x) * ((ys[index] ?? 0) - y)));
  const spread = mean(xs.map((each) => (each - x) ** 2)) - mean(ys.map((each) => (each - y) ** 2));
  return Math.atan2(2 * covariance, spread) / 2;
}

function boxAround({ xs, ys }: Blob, angle: number): Region {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const extent = (dx: number, dy: number): [middle: number, size: number] => {
    const places = xs.map((x, index) => x * dx + (ys[index] ?? 0) * dy);
    const [least, most] = [places.reduce((a, b) => Math.min(a, b)), places.reduce((a, b) => Math.max(a, b))];
    return [(least + most) / 2, most - least + 1];
  };
  const [[along, length], [across, thickness]] = [extent(cos, sin), extent(-sin, cos)];
  return { x: along * cos - across * sin, y: along * sin + across * cos, length, thickness, angle };
}

/** The smaller turn from one axis to another. An axis is the same after half a turn. */
const turnBetween = (from: number, to: number): number => Math.atan(Math.tan(to - from));

/** The lines of text, and the direction in which most of them run. They may be upside down. */
export function findRegions(map: Float32Array, width: number): { regions: Region[]; angle: number } {
  const blobs = blobsIn(map, width).map((blob) => ({ blob, own: boxAround(blob, mainAxis(blob)) }));
  const isLong = ({ length, thickness }: Region): boolean => length > LONG * thickness;
  const long = blobs.map(({ own }) => own).filter(isLong);
  const total = (part: (angle: number) => number): number =>
    long.reduce((sum, { angle, length }) => sum + length * part(2 * angle), 0);
  const angle = Math.atan2(total(Math.sin), total(Math.cos)) / 2;

  const regions = blobs.map(({ blob, own }) => {
    const core = isLong(own)
      ? { ...own, angle: angle + turnBetween(angle, own.angle) }
      : boxAround(blob, angle);
    const growth = (GROWTH * core.length * core.thickness) / (core.length + core.thickness);
    return { ...core, length: core.length + growth, thickness: core.thickness + growth };
  });
  return { regions, angle };
}
