import type { OnProgress } from "../base/progress.ts";
import type { JobOptions, WorkClient } from "../work/executor.ts";
import type { WorkRegistry } from "../work/work-registry.ts";
import { MOST, megabytes, pastLimit, refusal } from "./limits.ts";
import { joinPages } from "./pages.ts";
import type { Contents, ReadJob } from "./readers/read-job.ts";
import { ReadingExecutor } from "./reading-executor.ts";
import { decodeText, isText } from "./text-file.ts";

/** What a file holds, in the form in which tools take it. */
export interface Reading {
  /** Empty only for a picture without text. A form feed ends each page of a PDF, and each sheet. */
  text: string;
  /** If it is a picture: a data URI, no larger than `VISION_PICTURE_SIZE`. */
  image?: string;
}

/** Reads files of every kind. */
export class FileReader {
  readonly #client: WorkClient<ReadJob, Contents>;
  readonly #imageSide: number;
  readonly #onProgress: OnProgress | undefined;

  constructor(workRegistry: WorkRegistry, imageSide: number, onProgress?: OnProgress) {
    this.#imageSide = imageSide;
    this.#client = workRegistry.register(new ReadingExecutor());
    this.#onProgress = onProgress;
  }

  /** `name` is only for messages. */
  read(name: string, bytes: Buffer, options?: JobOptions): Promise<Reading> {
    return this.#read({ name, bytes, imageSide: this.#imageSide }, options);
  }

  /** For a reader that needs a document's headings. A Word file comes as HTML. */
  readWithHeadings(name: string, bytes: Buffer): Promise<Reading & { isHtml?: true }> {
    return this.#read({ name, bytes, wantsHtml: true });
  }

  async #read(job: ReadJob, options?: JobOptions): Promise<Reading> {
    const { name, bytes } = job;
    const isPlain = isText(bytes);
    const reading: Reading = isPlain ? { text: decodeText(bytes, name) } : await this.#parse(job, options);
    if (reading.text.trim() === "" && !reading.image) {
      throw refusal(name, `${isPlain ? "is empty" : "has no text in it"}. Check that it is the right file.`);
    }
    return reading;
  }

  async #parse(job: ReadJob, options?: JobOptions): Promise<Reading> {
    const { name, bytes } = job;
    if (bytes.length > MOST.bytes) {
      throw pastLimit(
        name,
        `has ${megabytes(bytes.length)}, and the most is ${megabytes(MOST.bytes)}. Split it.`,
      );
    }
    const contents = await this.#client.run(job, options);
    if ("text" in contents) {
      return contents;
    }

    const total = contents.pages.filter((page) => page === null).length;
    let done = 0;
    const readScan = async (page: number): Promise<string> => {
      const scan = await this.#client.run({ name, bytes, page }, options);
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
}
