import { type getDocumentProxy, getResolvedPDFJS } from "unpdf";
import { layOut, type TextBox } from "../layout.ts";

export type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;
type Page = Awaited<ReturnType<Pdf["getPage"]>>;
type Annotation = Awaited<ReturnType<Page["getAnnotations"]>>[number];

/** A page with fewer characters is a scan if anything is drawn on it. */
const LEAST_CHARACTERS = 80;
/** A scan may carry this many characters as a stamp. More than this is a text layer from an earlier OCR. */
const STAMP_CHARACTERS = 400;

/** What has been typed into a form or onto the page, or whether a box is ticked. */
function writingIn(annotation: Annotation): string {
  const { subtype, fieldType, fieldValue, checkBox, radioButton, exportValue, buttonValue } = annotation;
  if (checkBox || radioButton) {
    return fieldValue === (exportValue ?? buttonValue) ? "☒" : "☐";
  }
  const typed =
    subtype === "FreeText" ? annotation.contentsObj?.str : ["Tx", "Ch"].includes(fieldType) && fieldValue;
  return String(typed || "").replace(/\s+/g, " ");
}

/** What is printed and written on the page, turned so that most of it is upright. */
async function boxesOn(page: Page): Promise<TextBox[]> {
  const items = (await page.getTextContent()).items.filter((item) => "str" in item);
  const turnOf = ({ transform: [across, up] }: (typeof items)[number]): number =>
    (Math.round(Math.atan2(up, across) / (Math.PI / 2)) + 4) % 4;
  const lengths = [0, 1, 2, 3].map((turn) =>
    items.reduce((sum, item) => sum + (turnOf(item) === turn ? item.str.length : 0), 0),
  );
  const view = page.getViewport({ scale: 1, rotation: 90 * lengths.indexOf(Math.max(...lengths)) });
  const boxAt = (text: string, x: number, y: number, width: number, height: number): TextBox => {
    const [left, baseline] = view.convertToViewportPoint(x, y);
    return { text, x: left, y: baseline - height / 3, width, height };
  };
  const printed = items.map(({ str, transform, width, height }) =>
    boxAt(str, transform[4], transform[5], width, height || 1),
  );
  const written = (await page.getAnnotations()).map((annotation) => {
    const [text, [left, bottom, , top]] = [writingIn(annotation), annotation.rect];
    return boxAt(text, left, (bottom + top) / 2 - 3, 5 * text.length, 10);
  });
  return [...printed, ...written];
}

/** The share of the page that pictures cover, and how many shapes it has, which may be letters. */
async function drawingOn(page: Page): Promise<{ covered: number; shapes: number }> {
  const { OPS } = await getResolvedPDFJS();
  const { fnArray, argsArray } = await page.getOperatorList();
  const pictures = [OPS.paintImageXObject, OPS.paintImageMaskXObject, OPS.paintInlineImageXObject];
  // In PDF a picture is a unit square, scaled by the current transforms.
  const saved: number[] = [];
  let [scale, area] = [1, 0];
  for (const [index, step] of fnArray.entries()) {
    if (step === OPS.save) {
      saved.push(scale);
    } else if (step === OPS.restore) {
      scale = saved.pop() ?? 1;
    } else if (step === OPS.transform) {
      const [a, b, c, d] = argsArray[index];
      scale *= Math.abs(a * d - b * c);
    } else if (pictures.includes(step)) {
      area += scale;
    }
  }
  const { width, height } = page.getViewport({ scale: 1 });
  return {
    covered: area / (width * height),
    shapes: fnArray.filter((step) => step === OPS.constructPath).length,
  };
}

async function isScan(page: Page, text: string): Promise<boolean> {
  const characters = text.replace(/\s/g, "").length;
  // A font that does not say what its shapes stand for gives codes in place of letters.
  const unreadable = text.match(/(?!\s)[\p{Cc}\p{Co}\uFFFD]/gu)?.length ?? 0;
  if (unreadable > characters / 3 || characters > STAMP_CHARACTERS) {
    return unreadable > characters / 3;
  }
  const { covered, shapes } = await drawingOn(page);
  return covered > 0.6 || (characters < LEAST_CHARACTERS && (covered > 0 || shapes > LEAST_CHARACTERS));
}

/** Null for a page that has to be read as a picture. */
export async function textOn(page: Page): Promise<string | null> {
  const text = layOut(await boxesOn(page));
  const result = (await isScan(page, text)) ? null : text;
  page.cleanup();
  return result;
}
