import { finished } from "node:stream/promises";
import mammoth from "mammoth";
import readWorkbook from "read-excel-file/node";
import yauzl from "yauzl";
import { WinnowError } from "../../base/errors.ts";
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

/** Quoted only where it has to be, so that a value is found in the text as it was typed. */
function cellText(cell: unknown): string {
  if (cell instanceof Date) {
    return cell.toISOString().replace(/(T00:00:00)?\.\d+Z$/, "");
  }
  // As many digits as a spreadsheet shows, so that 0.1 + 0.2 is 0.3.
  const text = String(typeof cell === "number" ? Number(cell.toPrecision(15)) : (cell ?? ""));
  return /^"|[\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Each sheet as tab-separated rows. A formula gives the value that was last saved with it. */
export function workbookSheets(name: string, bytes: Buffer): Promise<string[]> {
  return unpacking(name, "spreadsheet", bytes, async () =>
    (await readWorkbook(bytes)).map(({ data }) => data.map((row) => row.map(cellText).join("\t")).join("\n")),
  );
}
