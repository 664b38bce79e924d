import { WinnowError } from "../base/errors.ts";
import { fetchOutside } from "./proxy.ts";

export const MOST_FILE_BYTES = 25_000_000;
const MOST_REDIRECTS = 3;
const TIMEOUT_MS = 60_000;

export interface Download {
  name: string;
  url: string;
  /** The headers to send to an address, or undefined if it must not be contacted. Asked at every redirect. */
  admit(url: URL): Record<string, string> | undefined;
}

export interface Downloaded {
  bytes: Buffer;
  contentType: string;
}

export const tooLarge = (name: string): WinnowError =>
  new WinnowError("too_long", `${name} is over ${MOST_FILE_BYTES / 1e6} MB. Send a smaller file.`);

async function readCapped(response: Response, name: string): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MOST_FILE_BYTES) {
      throw tooLarge(name);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Fetches a member's file from the platform's own hosts, and from nowhere else. */
export async function download({ name, url, admit }: Download): Promise<Downloaded> {
  const failure = (problem: string): WinnowError => new WinnowError("invalid_input", `${name} ${problem}`);
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  try {
    let address = new URL(url);
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const headers = admit(address);
      if (!headers) {
        throw failure("is kept on another site, which I do not contact. Upload the file itself.");
      }
      const response = await fetchOutside(address, { headers, signal, redirect: "manual" });
      const contentType = response.headers.get("content-type") ?? "";
      if (response.ok) {
        return { bytes: await readCapped(response, name), contentType };
      }
      await response.body?.cancel();
      const location = response.headers.get("location");
      if (!location) {
        break;
      }
      address = new URL(location, address);
    }
  } catch (error) {
    if (error instanceof WinnowError) {
      throw error;
    }
  }
  throw failure("could not be downloaded. Upload it again.");
}
