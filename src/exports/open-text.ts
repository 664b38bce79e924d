import iconv from "iconv-lite";
import { encodingOf } from "../files/text-file.ts";
import type { ExportFile } from "./export-record.ts";

/** The file's text in pieces. Its start settles its encoding. */
export async function* openText(file: ExportFile): AsyncGenerator<string> {
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  for await (const bytes of await file.open()) {
    // The first piece may end within a character, which would not look like UTF-8.
    decoder ??= iconv.getDecoder(
      encodingOf(bytes.subarray(0, 1 + bytes.findLastIndex((byte: number) => byte < 0x80))),
    );
    yield decoder.write(bytes);
  }
  yield decoder?.end() ?? "";
}

export async function startOf(file: ExportFile): Promise<string> {
  for await (const piece of openText(file)) {
    return piece;
  }
  return "";
}
