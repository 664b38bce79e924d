import { decoderFor } from "../files/text-file.ts";
import type { ExportFile } from "./export-record.ts";

/** The file's text in pieces. Its start settles its encoding. */
export async function* openText(file: ExportFile): AsyncGenerator<string> {
  let decoder: ReturnType<typeof decoderFor> | undefined;
  for await (const bytes of await file.open()) {
    // The first piece may end within a character, which would not be valid UTF-8.
    decoder ??= decoderFor(bytes.subarray(0, 1 + bytes.findLastIndex((byte: number) => byte < 0x80)));
    yield decoder.decode(bytes, { stream: true });
  }
  yield decoder?.decode() ?? "";
}

export async function startOf(file: ExportFile): Promise<string> {
  for await (const piece of openText(file)) {
    return piece;
  }
  return "";
}
