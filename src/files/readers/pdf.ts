import { getDocumentProxy, getResolvedPDFJS, renderPageAsImage } from "unpdf";
import { WinnowError } from "../../base/errors.ts";
import { damaged, encrypted, MOST, pastLimit } from "../limits.ts";
import { type Pdf, textOn } from "./pdf-page.ts";

/** A letter-sized page at about 200 dots an inch. */
const RENDERED_PIXELS = 4_000_000;

async function withPdf<T>(name: string, bytes: Buffer, work: (pdf: Pdf) => Promise<T>): Promise<T> {
  // If the library cannot load, that is no fault of the file's.
  await getResolvedPDFJS();
  let pdf: Pdf | undefined;
  try {
    pdf = await getDocumentProxy(new Uint8Array(bytes), {
      verbosity: 0,
      isEvalSupported: false,
      maxImageSize: MOST.pixels,
    });
    return await work(pdf);
  } catch (error) {
    if (error instanceof WinnowError) {
      throw error;
    }
    throw error instanceof Error && error.name === "PasswordException"
      ? encrypted(name)
      : damaged(name, "PDF");
  } finally {
    await pdf?.loadingTask.destroy();
  }
}

export function pdfPages(name: string, bytes: Buffer): Promise<(string | null)[]> {
  return withPdf(name, bytes, async (pdf) => {
    if (pdf.numPages > MOST.pages) {
      throw pastLimit(name, `has ${pdf.numPages} pages, and the most is ${MOST.pages}. Split it.`);
    }
    const pages: (string | null)[] = [];
    for (let number = 1, scans = 0; number <= pdf.numPages; number++) {
      pages.push(await textOn(await pdf.getPage(number)));
      if (pages.at(-1) === null && ++scans > MOST.scannedPages) {
        throw pastLimit(
          name,
          `has more than ${MOST.scannedPages} scanned pages, which is the most. Split it.`,
        );
      }
    }
    return pages;
  });
}

/** Pages are numbered from 1. */
export function pdfPageAsPicture(name: string, bytes: Buffer, number: number): Promise<Buffer> {
  return withPdf(name, bytes, async (pdf) => {
    const { width, height } = (await pdf.getPage(number)).getViewport({ scale: 1 });
    const scale = Math.sqrt(RENDERED_PIXELS / (width * height));
    const png = await renderPageAsImage(pdf, number, {
      scale,
      canvasImport: () => import("@napi-rs/canvas"),
    });
    return Buffer.from(png);
  });
}
