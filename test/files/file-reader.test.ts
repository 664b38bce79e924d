// @module-tag slow
import { crc32 } from "node:zlib";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import sharp from "sharp";
import { expect, it } from "vitest";
import { ReadingExecutor } from "../../src/files/reading-executor.ts";
import { openWinnow, tempFile } from "../fixtures.ts";
import { blankPicture, docx, pdf, RECEIPT, xlsx } from "./documents.ts";

const winnow = openWinnow();
const RECEIPT_TEXT = /Harbour Lane Bakery Ltd\n.*17\/03\/2026.*Rye loaf\s+£7\.00\n.*Total\s+£10\.25/s;

it.each([
  ["PNG", () => RECEIPT],
  ["WebP", () => sharp(RECEIPT).webp().toBuffer()],
  [
    "JPEG from a camera held sideways",
    () => sharp(RECEIPT).rotate(270).withMetadata({ orientation: 6 }).jpeg().toBuffer(),
  ],
  ["scan that is upside down", () => sharp(RECEIPT).rotate(180).toBuffer()],
  ["scan that lies on its side", () => sharp(RECEIPT).rotate(90).toBuffer()],
  ["screenshot of a dark theme", () => sharp(RECEIPT).negate({ alpha: false }).toBuffer()],
])("reads a %s, whatever it is called", async (_, make) => {
  const { text, image } = await winnow.read(tempFile("notes.txt", await make()));
  expect(text).toMatch(RECEIPT_TEXT);
  expect(image).toMatch(/^data:image\/jpeg;base64,/);
});

it("does not blame the file when the reader is stopped", async () => {
  const station = new ReadingExecutor();
  const reading = station.perform({ name: "receipt.png", bytes: RECEIPT });
  await station.close();
  await expect(reading).rejects.toMatchObject({ code: "model_unavailable" });
});

it("reads a PDF by its text layer, and a scanned page in it by OCR", async () => {
  const { text, image } = await winnow.read(
    await pdf([["Expenses", "Name\tAna Ruiz"], RECEIPT], {
      stamp: "Scanned and signed at the front desk. ".repeat(4),
    }),
  );
  expect(text.split("\f")).toEqual([
    expect.stringMatching(/^Expenses\nName\s+Ana Ruiz\n$/),
    expect.stringMatching(RECEIPT_TEXT),
    "",
  ]);
  expect(image).toBeUndefined();
});

it.each([90, 180])("reads a PDF page that is turned by %i degrees", async (degrees) => {
  const { text } = await winnow.read(
    await pdf([["Acme", "Total\t20.00"]], { pageKeys: `/Rotate ${degrees}` }),
  );
  expect(text).toMatch(/^Acme\nTotal +20\.00\n/);
});

it("reads two columns of prose one after the other", async () => {
  const [left, right] = ["left", "right"].map((side) =>
    [1, 2, 3].map((line) => `this is line ${line} of the column on the ${side}`),
  );
  const page = left.map((line, index) => `${line}\t${right[index]}`);
  expect((await winnow.read(await pdf([page], { columnWidth: 260 }))).text.trim().split("\n")).toEqual([
    ...left,
    ...right,
  ]);
});

it("reads what is filled in and ticked on a PDF form", async () => {
  const field = (x, keys) => `<< /Subtype /Widget /T (${x}) /Rect [${x} 738 ${x + 12} 750] ${keys} >>`;
  const box = (x, state) =>
    field(x, `/FT /Btn /V /${state} /AS /${state} /AP << /N << /Yes null /Off null >> >>`);
  const pageKeys = `/Annots [${box(35, "Off")} ${box(165, "Yes")} ${field(300, "/FT /Tx /V (Jo Park)")}]`;
  expect((await winnow.read(await pdf([["Pass\tFail"]], { pageKeys }))).text).toMatch(
    /^☐\s+Pass +☒\s+Fail +Jo Park/,
  );
});

it("reads a Word file's paragraphs and tables", async () => {
  const file = docx("Zoë &amp; Bo", [
    ["Part", "Price"],
    ["Belt", "4,50 €"],
  ]);
  expect((await winnow.read(file)).text).toBe("Zoë & Bo\nPart\tPrice\nBelt\t4,50 €\n");
});

it("reads a spreadsheet's cells as they are shown", async () => {
  const file = xlsx([
    ["text", "sum"],
    ['27" belt', 0.1 + 0.2],
  ]);
  expect((await winnow.read(file)).text.trim()).toBe('text\tsum\n27" belt\t0.3');
});

it.each([
  [0.125, "0.0%", "12.5%"],
  [1840.5, "[$€-2] #,##0.00", "€ 1840.50"],
  [3.5, '0.0 "kg"', "3.5 kg"],
  [2134, "00000", "02134"],
  [1840.567, "#,##0", "1840.567"],
  [45731, "dd/mm/yyyy", "2025-03-15"],
])("reads %d in the number format %s", async (value, format, text) => {
  expect((await winnow.read(xlsx([["a", [value, format]]]))).text.trim()).toBe(`a\t${text}`);
});

it.each(["utf8", "utf16le", "utf16be", "windows-1252"])("reads a log in %s", async (encoding) => {
  const log = "\u001b[31mERROR\u001b[0m café’s €5 till is down\r\n";
  for (const addBOM of [true, false]) {
    expect((await winnow.read(iconv.encode(log, encoding, { addBOM }))).text).toBe(log);
  }
});

async function pngClaiming(side) {
  const png = await blankPicture(8, 8);
  png.writeUInt32BE(side, 16);
  png.writeUInt32BE(side, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

function docxClaiming(bytes) {
  const file = docx("small");
  file.writeUInt32LE(bytes, file.lastIndexOf("PK\u0001\u0002") + 24);
  return file;
}

const oldOffice = (name) =>
  Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(600), Buffer.from(name, "utf16le")]);

it.each([
  ["an empty file", () => "", "invalid_input", /is empty/],
  ["a PDF without text", () => pdf([[]]), "invalid_input", /has no text/],
  ["a locked PDF", () => pdf([["secret"]], { isLocked: true }), "invalid_input", /password/],
  ["a locked Office file", () => oldOffice("EncryptedPackage"), "invalid_input", /password/],
  [
    "half a PDF",
    async () => (await pdf([["text"]])).subarray(0, 60),
    "invalid_input",
    /damaged or incomplete PDF/,
  ],
  ["half a picture", () => RECEIPT.subarray(0, 3000), "invalid_input", /damaged or incomplete picture/],
  ["half a Word file", () => docx("text").subarray(0, -60), "invalid_input", /damaged/],
  ["an old Word file", () => oldOffice("WordDocument"), "invalid_input", /Save it as \.docx/],
  ["a ZIP archive", () => zipSync({ "a.txt": new Uint8Array(9) }), "invalid_input", /ZIP archive/],
  [
    "too many pixels",
    () => pngClaiming(20_000),
    "too_long",
    /20000 × 20000 pixels, and the most is 120 million/,
  ],
  [
    "a cell in a sheet's far corner",
    () => xlsx([["a"]], '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
    "too_long",
    /over 20 million cells.*stray cells/,
  ],
  ["too many pages", () => pdf(Array(1001).fill([])), "too_long", /1001 pages, and the most is 1000/],
  [
    "too many scans",
    async () => pdf(Array(51).fill(await blankPicture(8, 8))),
    "too_long",
    /more than 50 scanned/,
  ],
  ["too much to unpack", () => docxClaiming(300_000_000), "too_long", /unpacks to more than 200 MB/],
])("refuses %s, and names the file and the cause", async (_, make, code, cause) => {
  const path = tempFile("upload.bin", await make());
  const error = await winnow.read(path).catch((thrown) => thrown);
  expect(error).toMatchObject({ code, message: expect.stringMatching(cause) });
  expect(error.message).toContain(path);
});

it("stops reading when cancelled, and reads the next file", async () => {
  const work = new AbortController();
  const reading = winnow.read(RECEIPT, { signal: work.signal });
  work.abort(new Error("enough"));
  await expect(reading).rejects.toThrow("enough");
  expect((await winnow.read(docx("next"))).text).toBe("next\n");
});
