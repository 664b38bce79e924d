import { zip } from "../../src/base/zip.ts";
import type { DataSet } from "./data-set.ts";
import { linesOf } from "./lines.ts";

/** In the order in which the source's README numbers them, from 1. */
const TAGS = `wordpress oracle svn apache excel matlab visual-studio cocoa osx bash
  spring hibernate scala sharepoint ajax qt drupal linq haskell magento`.split(/\s+/);

const parseTags = (text: string): string[] =>
  linesOf(text).map((line, index) => {
    // The README says that the number ends the line, which also holds where it stands alone.
    const tag = TAGS[Number(line.trim().split(/\s/).at(-1)) - 1];
    if (!tag) {
      throw new Error(`line ${index + 1} has no tag number`);
    }
    return tag;
  });

function parseTitles(text: string, count: number): string[] {
  const titles = linesOf(text).map((title) => title.trim());
  if (titles.length !== count) {
    throw new Error(`${titles.length} titles for ${count} tags`);
  }
  return titles;
}

export const stackoverflow: DataSet = {
  source: { repository: "jacoxu/StackOverflow", revision: "7c207f51e649fff9e4736610b9d44431bb7ccf00" },

  async convert(downloads) {
    const tags = await downloads.text("rawText/label_StackOverflow.txt", parseTags);
    const titles = await downloads.text("rawText/title_StackOverflow.txt", (text) =>
      parseTitles(text, tags.length),
    );
    const rows = zip(titles, tags).map(([text, label]) => ({ text, label }));
    return [{ file: "cluster/stackoverflow.test.jsonl", rows }];
  },
};
