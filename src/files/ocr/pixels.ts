/** Three bytes a pixel, row by row. */
export interface Pixels {
  data: Uint8Array;
  width: number;
  height: number;
}

/** A line of text in a picture: its centre and size in pixels, and its direction in radians. */
export interface Region {
  x: number;
  y: number;
  length: number;
  thickness: number;
  angle: number;
}

/** The region, turned level and scaled, as PaddleOCR's models take it: planes of blue, green and red from -1 to 1. */
export function cutOut(picture: Pixels, region: Region, width: number, height: number): Float32Array {
  const planes = new Float32Array(3 * width * height);
  const [cos, sin] = [Math.cos(region.angle), Math.sin(region.angle)];
  const within = (value: number, size: number): number => Math.max(0, Math.min(size - 1.001, value - 0.5));
  for (let row = 0; row < height; row++) {
    const across = ((row + 0.5) / height - 0.5) * region.thickness;
    for (let column = 0; column < width; column++) {
      const along = ((column + 0.5) / width - 0.5) * region.length;
      const x = within(region.x + along * cos - across * sin, picture.width);
      const y = within(region.y + along * sin + across * cos, picture.height);
      for (let plane = 0; plane < 3; plane++) {
        planes[(plane * height + row) * width + column] = colourAt(picture, x, y, 2 - plane) / 127.5 - 1;
      }
    }
  }
  return planes;
}

/** Blended from the four pixels around the point. */
function colourAt({ data, width }: Pixels, x: number, y: number, channel: number): number {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const upper = (top * width + left) * 3 + channel;
  const lower = upper + width * 3;
  const blend = (a: number, b: number, share: number): number => a + (b - a) * share;
  return blend(
    blend(data[upper] ?? 0, data[upper + 3] ?? 0, x - left),
    blend(data[lower] ?? 0, data[lower + 3] ?? 0, x - left),
    y - top,
  );
}
