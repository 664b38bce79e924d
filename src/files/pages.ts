// A text that has pages ends each with a form feed, as `pdftotext` does. So pages travel with any plain string.

const PAGE_END = "\f";

export const joinPages = (pages: string[]): string =>
  pages.map((page) => `${page.replaceAll(PAGE_END, "\n")}\n${PAGE_END}`).join("");

export const splitPages = (text: string): string[] => text.split(PAGE_END);

/** The page that the offset lies on, from 1. Undefined if it lies on none. */
export function pageAt(text: string, offset: number): number | undefined {
  return text.includes(PAGE_END, offset) ? splitPages(text.slice(0, offset)).length : undefined;
}
