import { fileTypeFromBuffer } from "file-type";
import { encrypted, refusal } from "../limits.ts";

export interface ReadJob {
  name: string;
  bytes: Buffer;
  /** The scanned page of a PDF that is to be read, from 1. */
  page?: number;
  /** A picture is also given as a data URI, with at most this many pixels a side. */
  imageSide?: number;
  /** A Word file is given as HTML, which keeps its headings. */
  wantsHtml?: boolean;
}

/** A null page is a scan, and takes a job of its own. */
export type Contents = { text: string; image?: string; isHtml?: true } | { pages: (string | null)[] };

const PICTURES = ["png", "apng", "jpg", "webp", "gif", "tif", "avif"];
const TAKEN =
  "I read text and CSV (best saved as UTF-8), Excel (.xlsx), Word (.docx), PDF, PNG, JPEG and WebP.";

function unsupported({ name, bytes }: ReadJob, type: string | undefined): Error {
  // Office puts a file that has a password into the container of its old formats.
  // Searching for a string as UTF-16 can hang Node.js 20, so its bytes are searched for.
  if (type === "cfb" && bytes.includes(Buffer.from("EncryptedPackage", "utf16le"))) {
    return encrypted(name);
  }
  const problems: Record<string, string> = {
    cfb: "is in an old Office format. Save it as .docx or .xlsx.",
    ods: "is an OpenDocument spreadsheet. Save it as .xlsx or CSV.",
    odt: "is an OpenDocument text. Save it as .docx or PDF.",
    heic: "is a HEIC picture. Save it as JPEG.",
    zip: "is a ZIP archive, or an Office file that is damaged. Unpack it, or save it again.",
  };
  const kind = type ? `is of the type ${type.toUpperCase()}` : "is damaged, or of a type that I do not know";
  return refusal(name, problems[type ?? ""] ?? `${kind}. ${TAKEN}`);
}

/** Goes by the bytes, whatever the file is called. Each reader is loaded only when it is needed. */
export async function readJob(job: ReadJob): Promise<Contents> {
  const { name, bytes, page, imageSide } = job;
  const known = await fileTypeFromBuffer(bytes).catch(() => undefined);
  const type = known?.ext ?? (bytes.subarray(0, 1024).includes("%PDF-") ? "pdf" : undefined);
  if (type === "pdf" || type === "ai") {
    const { pdfPages, pdfPageAsPicture } = await import("./pdf.ts");
    if (page === undefined) {
      return { pages: await pdfPages(name, bytes) };
    }
    return readJob({ name, bytes: await pdfPageAsPicture(name, bytes, page) });
  }
  if (type === "docx" || type === "docm") {
    const { wordHtml, wordText } = await import("./office.ts");
    return job.wantsHtml
      ? { text: await wordHtml(name, bytes), isHtml: true }
      : { text: await wordText(name, bytes) };
  }
  if (type === "xlsx" || type === "xlsm") {
    return { pages: await (await import("./office.ts")).workbookSheets(name, bytes) };
  }
  if (!PICTURES.includes(type ?? "")) {
    throw unsupported(job, type);
  }
  const { textInPicture, forVisionModel } = await import("./picture.ts");
  return {
    text: await textInPicture(name, bytes),
    image: imageSide ? await forVisionModel(name, bytes, imageSide) : undefined,
  };
}
