import sharp, { type Sharp } from "sharp";
import { Lazy } from "../../base/lazy.ts";
import { damaged, MOST, pastLimit } from "../limits.ts";
import { Ocr } from "../ocr/ocr.ts";

/** Enough for small print on a whole page. */
const OCR_PIXELS = 12_000_000;
const OCR_SIDE = 30_000;

const ocr = new Lazy(() => Ocr.load());

/** Turned as its camera says, on white where it is transparent. */
async function open(name: string, bytes: Buffer): Promise<{ picture: Sharp; pixels: number; width: number }> {
  // Cameras and editors leave many harmless flaws, so only a picture that ends early is refused.
  const picture = sharp(bytes, { autoOrient: true, failOn: "truncated", limitInputPixels: false });
  const { width, height } = (await picture.metadata()).autoOrient;
  if (width * height > MOST.pixels) {
    const size = `${width} × ${height} pixels, and the most is ${MOST.pixels / 1e6} million`;
    throw pastLimit(name, `has ${size}. Scale it down.`);
  }
  return {
    picture: picture.flatten({ background: "white" }).toColourspace("srgb"),
    pixels: width * height,
    width,
  };
}

const orDamaged = <T>(name: string, work: Promise<T>): Promise<T> =>
  work.catch((error: unknown) =>
    Promise.reject(error instanceof Error && "code" in error ? error : damaged(name, "picture")),
  );

export async function textInPicture(name: string, bytes: Buffer): Promise<string> {
  const { picture, pixels, width } = await orDamaged(name, open(name, bytes));
  const size = { width: Math.ceil(width * Math.sqrt(OCR_PIXELS / pixels)), height: OCR_SIDE };
  const scaled = picture.resize({
    ...size,
    width: Math.min(size.width, OCR_SIDE),
    fit: "inside",
    withoutEnlargement: true,
  });
  const { data, info } = await orDamaged(name, scaled.raw().toBuffer({ resolveWithObject: true }));
  return (await ocr.get()).read({ data, width: info.width, height: info.height });
}

/** As a data URI, without the place and time that a camera records. */
export async function forVisionModel(name: string, bytes: Buffer, side: number): Promise<string> {
  const { picture } = await orDamaged(name, open(name, bytes));
  const scaled = picture.resize(side, side, { fit: "inside", withoutEnlargement: true });
  const jpeg = await orDamaged(name, scaled.jpeg({ quality: 90 }).toBuffer());
  return `data:image/jpeg;base64,${jpeg.toString("base64")}`;
}
