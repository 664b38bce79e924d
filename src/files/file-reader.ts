import { availableParallelism } from "node:os";
import { WinnowError } from "../errors.ts";
import { packageFile } from "../package-file.ts";
import { ProcessPool } from "../process-pool.ts";
import type { OnProgress } from "../progress.ts";
import { MOST, megabytes, pastLimit, refusal } from "./limits.ts";
import { joinPages } from "./pages.ts";
import type { Contents, ReadJob } from "./readers/read-job.ts";
import type { ReadAnswer } from "./readers/reader-process.ts";
import { decodeText, isText } from "./text-file.ts";

/** What a file holds, in the form in which tools take it. */
export interface Reading {
  /** Empty only for a picture without text. A form feed ends each page of a PDF, and each sheet. */
  text: string;
  /** If it is a picture: a data URI of at most 1024 pixels a side. */
  image?: string;
}

/** Reads files of every kind. Parsing and OCR happen in other processes, which a bad file can only cost their lives. */
export class FileReader {
  readonly #pool = new ProcessPool<ReadJob, ReadAnswer>({
    program: packageFile("dist/src/files/readers/reader-process.js"),
    mostProcesses: Math.min(2, availableParallelism()),
    idleMs: 20_000,
    jobMs: MOST.seconds * 1000,
  });
  readonly #onProgress: OnProgress | undefined;

  constructor(onProgress?: OnProgress) {
    this.#onProgress = onProgress;
  }

  /** `name` is only for messages. */
  async read(name: string, bytes: Buffer, signal?: AbortSignal): Promise<Reading> {
    const isPlain = isText(bytes);
    const reading: Reading = isPlain
      ? { text: decodeText(bytes, name) }
      : await this.#parse(name, bytes, signal);
    if (reading.text.trim() === "" && !reading.image) {
      throw refusal(name, `${isPlain ? "is empty" : "has no text in it"}. Check that it is the right file.`);
    }
    return reading;
  }

  close(): void {
    this.#pool.close();
  }

  async #parse(name: string, bytes: Buffer, signal?: AbortSignal): Promise<Reading> {
    if (bytes.length > MOST.bytes) {
      throw pastLimit(
        name,
        `has ${megabytes(bytes.length)}, and the most is ${megabytes(MOST.bytes)}. Split it.`,
      );
    }
    const contents = await this.#run({ name, bytes, wantsImage: true }, signal);
    if ("text" in contents) {
      return contents;
    }

    const total = contents.pages.filter((page) => page === null).length;
    let done = 0;
    const readScan = async (page: number): Promise<string> => {
      const scan = await this.#run({ name, bytes, page }, signal);
      this.#onProgress?.({ task: "Reading scanned pages", done: ++done, total, unit: "items" });
      return "text" in scan ? scan.text : "";
    };
    // One page at a time, so that another member's file gets its turn in between.
    const pages: string[] = [];
    for (const [index, page] of contents.pages.entries()) {
      pages.push(page ?? (await readScan(index + 1)));
    }
    return { text: joinPages(pages) };
  }

  async #run(job: ReadJob, signal?: AbortSignal): Promise<Contents> {
    const answer = await this.#pool.run(job, signal).catch(() => {
      signal?.throwIfAborted();
      const limits = `${MOST.seconds} s and ${megabytes(MOST.memoryBytes)} of memory`;
      throw pastLimit(job.name, `could not be read within ${limits}. Split it, or save it again.`);
    });
    if ("error" in answer) {
      throw new WinnowError(answer.error.code, answer.error.message);
    }
    return answer;
  }
}
