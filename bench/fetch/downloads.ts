import { readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import pLimit from "p-limit";
import { z } from "zod";
import { codeOf, messageOf, WinnowError } from "../../src/base/errors.ts";
import { fetchOutside } from "../../src/downloads/proxy.ts";
import { writeWhole } from "./whole-file.ts";

export interface Source {
  repository: string;
  revision: string;
}

export interface Places {
  folder: string;
  /** Serves OWNER/REPOSITORY/REVISION/PATH. */
  baseUrl: string;
}

const AT_ONCE = 4;
const TIMEOUT_MS = 120_000;

const TRY_LATER = "Run the command again later. What was downloaded is kept.";
const CHECK_BASE = "Check --base-url. If the source has moved, set it to a mirror of this revision.";

const failure = (url: string, problem: string, remedy: string): WinnowError =>
  new WinnowError("download_failed", `Could not get ${url}: ${problem}.\n${remedy}`);

async function download(url: string): Promise<Buffer> {
  let response: Response;
  try {
    response = await fetchOutside(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.ok) {
      return Buffer.from(await response.arrayBuffer());
    }
    await response.body?.cancel();
  } catch (error) {
    const remedy = "Check the connection, HTTPS_PROXY and --base-url, and run the command again.";
    throw failure(url, codeOf(error) ?? messageOf(error), remedy);
  }
  const mayPass = response.status === 429 || response.status >= 500;
  throw failure(url, `it answered with status ${response.status}`, mayPass ? TRY_LATER : CHECK_BASE);
}

/** The files of one revision of a repository, each downloaded once and kept under `downloads/`. */
export class Downloads {
  readonly #address: string;
  readonly #folder: string;
  readonly #limit = pLimit(AT_ONCE);

  constructor({ repository, revision }: Source, { folder, baseUrl }: Places) {
    this.#address = `${baseUrl.replace(/\/$/, "")}/${repository}/${revision}`;
    this.#folder = join(folder, "downloads", repository, revision);
  }

  /** `parse` throws if the file is not in the source's format. */
  bytes<T>(path: string, parse: (bytes: Buffer) => T): Promise<T> {
    return this.#limit(() =>
      this.#read(path, parse).catch((error: unknown) => {
        // The set cannot be made now, and hundreds of files may be waiting to fail in the same way.
        this.#limit.clearQueue();
        throw error;
      }),
    );
  }

  text<T>(path: string, parse: (text: string) => T): Promise<T> {
    return this.bytes(path, (bytes) => parse(new TextDecoder().decode(bytes)));
  }

  async #read<T>(path: string, parse: (bytes: Buffer) => T): Promise<T> {
    const [url, copy] = [`${this.#address}/${path}`, join(this.#folder, path)];
    const kept = await readFile(copy).catch(() => undefined);
    const bytes = kept ?? (await download(url));
    let parsed: T;
    try {
      parsed = parse(bytes);
    } catch (error) {
      const detail = error instanceof z.ZodError ? z.prettifyError(error).split("\n")[0] : messageOf(error);
      if (kept) {
        await rm(copy, { force: true });
      }
      const remedy = kept ? "The kept copy was removed. Run the command again." : CHECK_BASE;
      throw failure(url, `it is not in the expected format (${detail})`, remedy);
    }
    // Kept only once it has been understood, or a proxy's error page would be read at every later run.
    if (!kept) {
      await writeWhole(copy, bytes);
    }
    return parsed;
  }
}
