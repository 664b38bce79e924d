import { join } from "node:path";
import { banking77 } from "./banking77.ts";
import type { DataSet } from "./data-set.ts";
import { Downloads, type Places } from "./downloads.ts";
import { ircChat } from "./irc/chat.ts";
import { irc, ircTrain } from "./irc/conversations.ts";
import { compareWithMeasured } from "./measured.ts";
import { receipts } from "./receipts.ts";
import { snips } from "./snips.ts";
import { stackoverflow } from "./stackoverflow.ts";
import { writeWhole } from "./whole-file.ts";

export const SETS: Record<string, DataSet> = {
  irc,
  "irc-train": ircTrain,
  "irc-chat": ircChat,
  banking77,
  stackoverflow,
  snips,
  receipts,
};

/** Downloads and converts a set, and returns a line about each file of rows. */
export async function fetchSet({ source, convert }: DataSet, places: Places): Promise<string[]> {
  const report: string[] = [];
  for (const output of await convert(new Downloads(source, places))) {
    const path = join(places.folder, output.file);
    if ("bytes" in output) {
      await writeWhole(path, output.bytes);
    } else {
      await writeWhole(path, output.rows.map((row) => `${JSON.stringify(row)}\n`).join(""));
      report.push(compareWithMeasured(output.file, output.rows));
    }
  }
  return report;
}
