import { range } from "es-toolkit";
import { z } from "zod";
import type { DataSet } from "./data-set.ts";
import type { Downloads } from "./downloads.ts";
import { linesOf } from "./lines.ts";

/** The figures were measured without 027, whose scan is over 1 MB. */
const SCANS = range(41)
  .filter((number) => number !== 27)
  .map((number) => String(number).padStart(3, "0"));

const value = z
  .string()
  .optional()
  .transform((text) => text?.trim() || null);
const keyFile = z.object({ company: value, date: value, address: value, total: value });

/** A line is a box's eight coordinates and its text. The text's commas are not quoted, so this is no CSV. */
const parseTranscript = (boxes: string): string =>
  linesOf(boxes)
    .filter((line) => line.trim())
    .map((line) => {
      const text = line.match(/^(?:-?\d+,){8}(.*)/)?.[1];
      if (text === undefined) {
        throw new Error("a line does not begin with eight coordinates");
      }
      return text.trim();
    })
    .join("\n");

function checkJpeg(bytes: Buffer): Buffer {
  if (bytes[0] !== 0xff || bytes[1] !== 0xd8) {
    throw new Error("no JPEG picture");
  }
  return bytes;
}

async function receiptOf(
  scan: string,
  downloads: Downloads,
): Promise<{ row: object; file: string; bytes: Buffer }> {
  const [bytes, fields, text] = await Promise.all([
    downloads.bytes(`data/img/${scan}.jpg`, checkJpeg),
    downloads.text(`data/key/${scan}.json`, (json) => keyFile.parse(JSON.parse(json))),
    downloads.text(`data/box/${scan}.csv`, parseTranscript),
  ]);
  const file = `receipts/${scan}.jpg`;
  return { row: { file, fields, text }, file: `images/${file}`, bytes };
}

export const receipts: DataSet = {
  source: { repository: "zzzDavid/ICDAR-2019-SROIE", revision: "27be4271b251c256f695acbade9a801bffe85994" },

  async convert(downloads) {
    const all = await Promise.all(SCANS.map((scan) => receiptOf(scan, downloads)));
    return [
      ...all.map(({ file, bytes }) => ({ file, bytes })),
      // Last, so that it never lists a scan that is not there.
      { file: "images/receipts.jsonl", rows: all.map(({ row }) => row) },
    ];
  },
};
