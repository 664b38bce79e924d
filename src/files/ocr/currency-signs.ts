import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import sharp from "sharp";
import { Lazy } from "../../base/lazy.ts";
import { cutOut, type Pixels, type Region } from "./pixels.ts";

// PP-OCR has no € or £, and passes over them. Tesseract reads a receipt far worse, but knows both.

const HEIGHT = 48;
const FIGURE = /(?<![\d.,])[fE]?(\d[\d.,]*\d)/g;
const AMOUNT = /\d[.,]\d\d(?![\d.,])|^\D?\d{1,4}$/;
const MOST_LINES = 60;

const tesseract = new Lazy(async () => {
  const { createWorker, OEM, PSM } = await import("tesseract.js");
  const data = fileURLToPath(import.meta.resolve("@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz"));
  const worker = await createWorker("eng", OEM.LSTM_ONLY, { langPath: dirname(data), cacheMethod: "none" });
  await worker.setParameters({
    tessedit_pageseg_mode: PSM.SINGLE_LINE,
    user_defined_dpi: "300",
    debug_file: "/dev/null",
  });
  return worker;
});

async function secondReading(picture: Pixels, line: Region): Promise<string> {
  // The sign may lie just outside what was found as text.
  const region = { ...line, length: line.length + 2.5 * line.thickness };
  const width = Math.min(3000, Math.round((HEIGHT * region.length) / region.thickness));
  const green = cutOut(picture, region, width, HEIGHT).subarray(width * HEIGHT, 2 * width * HEIGHT);
  const grey = Uint8Array.from(green, (value) => (value + 1) * 127.5);
  const png = await sharp(grey, { raw: { width, height: HEIGHT, channels: 1 } })
    .png()
    .toBuffer();
  return (await (await tesseract.get()).recognize(png)).data.text;
}

/** Copies a currency sign from Tesseract's reading, but only where both readings have the same figure. */
function withSigns(text: string, second: string): string {
  return text.replace(FIGURE, (whole, figure: string) => {
    const same = `(?<![\\d.,])${figure.replace(/[.,]/g, "[.,]")}(?!\\d)`;
    const [, before, after] = second.match(new RegExp(`([€£]) ?${same}|${same} ?(€)(?! ?\\d)`)) ?? [];
    return before ? before + figure : after ? `${whole} €` : whole;
  });
}

/** The lines, with the euro and pound signs of their amounts put back. */
export async function restoreSigns<Line extends { text: string; region: Region }>(
  picture: Pixels,
  lines: Line[],
): Promise<Line[]> {
  const doubtful = lines.some(({ text }) => /\$ ?\d/.test(text))
    ? []
    : lines.filter(({ text }) => AMOUNT.test(text)).slice(-MOST_LINES);
  const restored: Line[] = [];
  for (const line of lines) {
    restored.push(
      doubtful.includes(line)
        ? { ...line, text: withSigns(line.text, await secondReading(picture, line.region)) }
        : line,
    );
  }
  return restored;
}
