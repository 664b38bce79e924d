import { omit } from "es-toolkit";
import { sha256 } from "../../src/base/sha256.ts";

/** The number of rows and the fingerprint of each file that the published figures were measured on. */
const MEASURED: Record<string, [rows: number, fingerprint: string]> = {
  "conversations/irc.dev.jsonl": [3249, "9eeb27d80cda8ac0"],
  "conversations/irc.test.jsonl": [5534, "4b83171307db6fcf"],
  "conversations/irc.other-channels.test.jsonl": [3544, "84f3147fa2152fa1"],
  "conversations/irc.train.jsonl": [68862, "eec9255a7fd58d5d"],
  "chat/irc.test.jsonl": [42314, "c47c87f8299feb45"],
  "classify/banking77.pool.jsonl": [10003, "d30ab79d1ddfa2b3"],
  "classify/banking77.test.jsonl": [3080, "a3cb43774d242a20"],
  "cluster/stackoverflow.test.jsonl": [20000, "3b4232052462b902"],
  "extract/snips.test.jsonl": [700, "cb04296a24cb817f"],
  "images/receipts.jsonl": [40, "007aa8f20820e87d"],
};

/** The pseudonyms in the IRC logs are not reproduced exactly, so authors and texts are not compared. */
const isIrc = (file: string): boolean => file.includes("/irc.");

export function fingerprintOf(file: string, rows: { author?: string; text?: string }[]): string {
  const compared = isIrc(file) ? rows.map((row) => omit(row, ["author", "text"])) : rows;
  return sha256(JSON.stringify(compared)).slice(0, 16);
}

/** A line that says whether the rows are those that the figures were measured on. */
export function compareWithMeasured(file: string, rows: object[]): string {
  const [count, fingerprint] = MEASURED[file] ?? [];
  const verdict =
    fingerprintOf(file, rows) === fingerprint
      ? `the same as were measured${isIrc(file) ? ", authors and texts aside" : ""}`
      : `NOT the same as the ${count} that were measured, so figures may differ`;
  return `${file}: ${rows.length} rows, ${verdict}`;
}
