import { getDocumentProxy, getResolvedPDFJS, renderPageAsImage } from "unpdf";
import { WinnowError } from "../../errors.ts";
import { layOut, type TextBox } from "../layout.ts";
import { damaged, encrypted, MOST, pastLimit } from "../limits.ts";

type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;
type Page = Awaited<ReturnType<Pdf["getPage"]>>;

/** A scan may carry a stamp or a page number as text. */
const LEAST_CHARACTERS = 80;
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

/** What is printed on the page, and what has been typed into its form. */
async function boxesOn(page: Page): Promise<TextBox[]> {
  const view = page.getViewport({ scale: 1 });
  const boxAt = (text: string, x: number, y: number, width: number, height: number): TextBox => {
    const [left, baseline] = view.convertToViewportPoint(x, y);
    return { text, x: left, y: baseline - height / 3, width, height };
  };
  const printed = (await page.getTextContent()).items.flatMap((item) =>
    "str" in item ? boxAt(item.str, item.transform[4], item.transform[5], item.width, item.height || 1) : [],
  );
  const typed = (await page.getAnnotations()).flatMap(({ fieldType, fieldValue, rect }) => {
    const text = ["Tx", "Ch"].includes(fieldType) ? String(fieldValue ?? "").replace(/\s+/g, " ") : "";
    return text ? boxAt(text, rect[0], (rect[1] + rect[3]) / 2 - 3, 5 * text.length, 10) : [];
  });
  return [...printed, ...typed];
}

/** Whether there is more on the page than its text says: a picture, or letters drawn as shapes. */
async function isDrawn(page: Page): Promise<boolean> {
  const { OPS } = await getResolvedPDFJS();
  const { fnArray } = await page.getOperatorList();
  const pictures = [OPS.paintImageXObject, OPS.paintImageMaskXObject, OPS.paintInlineImageXObject];
  const shapes = fnArray.filter((step) => step === OPS.constructPath);
  return fnArray.some((step) => pictures.includes(step)) || shapes.length > LEAST_CHARACTERS;
}

/** Null for a page that has to be read as a picture. */
async function textOn(page: Page): Promise<string | null> {
  const text = layOut(await boxesOn(page));
  const characters = text.replace(/\s/g, "").length;
  // A font that does not say what its shapes stand for gives codes in place of letters.
  const unreadable = text.match(/(?!\s)[\p{Cc}\p{Co}\uFFFD]/gu)?.length ?? 0;
  const isScan = unreadable > characters / 3 || (characters < LEAST_CHARACTERS && (await isDrawn(page)));
  page.cleanup();
  return isScan ? null : text;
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
