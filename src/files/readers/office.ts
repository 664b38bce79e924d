import { finished } from "node:stream/promises";
import { unzipSync, zipSync } from "fflate";
import type { Sheet } from "hucre";
import { readXlsx } from "hucre/xlsx";
import mammoth from "mammoth";
import { format as formatNumber } from "numfmt";
import yauzl from "yauzl";
import { messageOf, WinnowError } from "../../base/errors.ts";
import { damaged, encrypted, MOST, megabytes, pastLimit } from "../limits.ts";

/** Neither library bounds what it unpacks. yauzl fails on an entry as soon as it outgrows its stated size. */
async function checkUnpackedSize(name: string, bytes: Buffer): Promise<void> {
  const zip = await yauzl.fromBufferPromise(bytes);
  let total = 0;
  for await (const entry of zip.eachEntry()) {
    total += entry.uncompressedSize;
    if (total > MOST.unpackedBytes) {
      throw pastLimit(
        name,
        `unpacks to more than ${megabytes(MOST.unpackedBytes)}, which is the most. Split it.`,
      );
    }
    if (entry.isEncrypted()) {
      throw encrypted(name);
    }
    await finished((await zip.openReadStreamPromise(entry)).resume());
  }
}

async function unpacking<T>(name: string, kind: string, bytes: Buffer, read: () => Promise<T>): Promise<T> {
  try {
    await checkUnpackedSize(name, bytes);
    return await read();
  } catch (error) {
    throw error instanceof WinnowError ? error : damaged(name, kind);
  }
}

/** The part of mammoth's document tree that holds text. */
interface WordElement {
  type: string;
  value?: string;
  checked?: boolean;
  children?: WordElement[];
}

/** A table keeps its rows, with tabs between the cells. */
function textOf({ type, value = "", checked, children = [] }: WordElement): string {
  const parts = children.map(textOf);
  switch (type) {
    case "text":
      return value;
    case "checkbox":
      return checked ? "☒" : "☐";
    case "tab":
      return "\t";
    case "break":
      return "\n";
    case "paragraph":
      return `${parts.join("")}\n`;
    case "tableRow":
      return `${parts.map((cell) => cell.replace(/\s+/g, " ").trim()).join("\t")}\n`;
    default:
      return parts.join("");
  }
}

export function wordText(name: string, bytes: Buffer): Promise<string> {
  return unpacking(name, "Word file", bytes, async () => {
    let text = "";
    // mammoth exposes its tree only to a transform. This one returns an empty document, since no HTML is
    // needed.
    const transformDocument = (document: WordElement): WordElement => {
      text = textOf(document);
      return { ...document, children: [] };
    };
    await mammoth.convertToHtml({ buffer: bytes }, { transformDocument });
    return text;
  });
}

/** Pictures are left out. */
export function wordHtml(name: string, bytes: Buffer): Promise<string> {
  const convertImage = mammoth.images.imgElement(async () => ({ src: "" }));
  return unpacking(
    name,
    "Word file",
    bytes,
    async () => (await mammoth.convertToHtml({ buffer: bytes }, { convertImage })).value,
  );
}

/** A format that adds meaning to a number: a percent sign, a currency, a unit, or leading zeros. */
const MEANINGFUL_FORMAT = /[%"\p{Sc}]|\\\p{L}|^0[0\\ -]+$/u;

/** Thousands separators are left out, since another locale would read them as a decimal mark. */
function numberText(value: number, format = ""): string {
  if (MEANINGFUL_FORMAT.test(format)) {
    const options = { throws: false, invalid: String(value), nbsp: false };
    return formatNumber(format.replace(/#,(?=#)/g, ""), value, options).trim();
  }
  // As many digits as a spreadsheet shows, so that 0.1 + 0.2 is 0.3.
  return String(Number(value.toPrecision(15)));
}

/** Quoted only where it has to be, so that a value is found in the text as it was typed. */
function cellText(cell: unknown, format: string | undefined): string {
  if (cell instanceof Date) {
    return cell.toISOString().replace(/(T00:00:00)?\.\d+Z$/, "");
  }
  const text = typeof cell === "number" ? numberText(cell, format) : String(cell ?? "");
  return /^"|[\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function sheetText({ rows, cells }: Sheet): string {
  const textAt = (cell: unknown, row: number, column: number): string =>
    cell === null ? "" : cellText(cell, cells?.get(`${row},${column}`)?.style?.numFmt);
  return rows.map((line, row) => line.map((cell, column) => textAt(cell, row, column)).join("\t")).join("\n");
}

const ROOT_PART = "_rels/.rels";
const USUAL_ROOT = `<Relationships><Relationship Id="r1" Target="xl/workbook.xml"
  Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"/></Relationships>`;

/** Scripts that write workbooks by hand often leave out the part that points to the workbook. */
const withRootPart = (bytes: Buffer): Uint8Array =>
  ROOT_PART in unzipSync(bytes, { filter: ({ name }) => name === ROOT_PART })
    ? bytes
    : zipSync({ ...unzipSync(bytes), [ROOT_PART]: Buffer.from(USUAL_ROOT) }, { level: 0 });

/** Each sheet as tab-separated rows. A formula gives the value that was last saved with it. */
export function workbookSheets(name: string, bytes: Buffer): Promise<string[]> {
  return unpacking(name, "spreadsheet", bytes, async () => {
    const { sheets } = await readXlsx(withRootPart(bytes), { readStyles: true }).catch((error: unknown) => {
      // The library refuses a sheet of over 20 million cells before it makes room for them.
      const remedy = "Delete the stray cells far below or to the right of the table, or split it.";
      const isTooWide = /spans \d+ rows/.test(messageOf(error));
      throw isTooWide ? pastLimit(name, `has a sheet that spans over 20 million cells. ${remedy}`) : error;
    });
    return sheets.map(sheetText);
  });
}
