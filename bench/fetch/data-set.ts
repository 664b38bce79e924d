import type { Downloads, Source } from "./downloads.ts";

/** A file to write, by its path in the data folder. Rows become JSON Lines. */
export type Output = { file: string; rows: object[] } | { file: string; bytes: Uint8Array };

export interface DataSet {
  source: Source;
  convert(downloads: Downloads): Promise<Output[]>;
}
