import { basename, extname, relative, resolve, sep } from "node:path";
import { type DocumentEntry, type Passage, passageWording } from "../../archive/document-store.ts";
import { spoilsOnlyItsInput, WinnowError } from "../../base/errors.ts";
import type { OnProgress } from "../../base/progress.ts";
import { zip } from "../../base/zip.ts";
import type { ArchiveHandle } from "../../community/archive-handle.ts";
import { encodeAll } from "../../encoder/encode-all.ts";
import type { Encoder } from "../../encoder/encoder.ts";
import type { FileReader } from "../../files/file-reader.ts";
import { filesAt, isOpenFolder } from "../../files/folder.ts";
import { readBytes } from "../../files/text-file.ts";
import { passagesOf } from "./passages.ts";

/** A folder of documentation also holds pictures, styles and scripts. Such a file is read only if it is named itself. */
const DOCUMENTS = /^\.(md|markdown|mdx|x?html?|txt|text|rst|adoc|pdf|docx|xlsx|[ct]sv)$/i;

export interface DocumentLinks {
  /** The web address of the folder. A passage's link is this, its file's path in the folder, and its heading. */
  baseUrl?: string;
  /** False leaves ".md" and the like out of links, as most documentation sites do. */
  extensions?: boolean;
}

export interface DocumentsAdded {
  added: number;
  changed: number;
  unchanged: number;
  /** Documents of a folder whose files are gone. */
  removed: number;
  /** Why each file that could not be read was left as it was. */
  problems: string[];
}

type Change = "added" | "changed" | "unchanged";

const isAt = (name: string, path: string): boolean =>
  name === path || name.startsWith(path.endsWith(sep) ? path : path + sep);
const keyOf = ({ heading, text, url }: Passage): string => JSON.stringify([heading, text, url]);

function checkBase(baseUrl: string): string {
  const url = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username) {
    throw new WinnowError(
      "usage",
      `"${baseUrl}" is no web address. Give one such as https://example.com/docs/.`,
    );
  }
  return `${url.origin}${url.pathname.replace(/\/?$/, "/")}`;
}

/** The documents that a community's questions may be answered from. Each is known by its full path. */
export class DocumentShelf {
  readonly #storage: ArchiveHandle;
  readonly #parts: { encoder: Encoder; files: FileReader };

  constructor(storage: ArchiveHandle, parts: { encoder: Encoder; files: FileReader }) {
    this.#storage = storage;
    this.#parts = parts;
  }

  list(): DocumentEntry[] {
    return this.#storage.existing?.documents.list() ?? [];
  }

  /** Only passages that have changed are encoded again. */
  async add(
    paths: string[],
    { baseUrl, extensions = true }: DocumentLinks = {},
    onProgress?: OnProgress,
  ): Promise<DocumentsAdded> {
    const base = baseUrl === undefined ? undefined : checkBase(baseUrl);
    const tally: DocumentsAdded = { added: 0, changed: 0, unchanged: 0, removed: 0, problems: [] };
    for (const path of paths) {
      const isFolder = isOpenFolder(path);
      const files = filesAt(path).filter((file) => !isFolder || DOCUMENTS.test(extname(file)));
      const present = new Set(files.map((file) => resolve(file)));
      const isGone = (name: string): boolean =>
        isAt(name, resolve(path)) && DOCUMENTS.test(extname(name)) && !present.has(name);
      tally.removed += this.#removeWhere(isGone);
      if (files.length === 0) {
        tally.problems.push(
          `There are no documents in ${path}. I look for Markdown, HTML, text, PDF, Word and tables.`,
        );
      }
      for (const [index, file] of files.entries()) {
        const inner = isFolder ? relative(path, file) : basename(file);
        const linked = extensions ? inner : inner.slice(0, inner.length - extname(inner).length);
        const address = base && base + linked.split(sep).map(encodeURIComponent).join("/");
        try {
          tally[await this.#addFile(file, address)]++;
        } catch (error) {
          if (!spoilsOnlyItsInput(error)) {
            throw error;
          }
          tally.problems.push(error.message);
        }
        onProgress?.({ task: "Reading documents", done: index + 1, total: files.length, unit: "items" });
      }
    }
    return tally;
  }

  /** Returns how many documents there were at these paths, which need not exist any more. */
  remove(paths: string[]): number {
    return this.#removeWhere((name) => paths.some((path) => isAt(name, resolve(path))));
  }

  #removeWhere(test: (name: string) => boolean): number {
    const gone = this.list().filter(({ name }) => test(name));
    for (const { name } of gone) {
      this.#storage.existing?.documents.remove(name);
    }
    return gone.length;
  }

  async #addFile(file: string, address: string | undefined): Promise<Change> {
    const { sectionsOf } = await import("./sections.ts");
    const reading = await this.#parts.files.readWithHeadings(file, readBytes(file));
    const { title, passages } = passagesOf(file, sectionsOf(file, reading), address);
    const { archive, upkeep } = this.#storage.open();
    await upkeep.run();
    await upkeep.adoptEncoder();

    const name = resolve(file);
    const stored = archive.documents.passages(name);
    const [wanted, known] = [new Set(passages.map(keyOf)), new Set(stored.map(keyOf))];
    const kept = stored.filter((passage) => wanted.has(keyOf(passage))).map(({ seq }) => seq);
    const fresh = passages.filter((passage) => !known.has(keyOf(passage)));
    const encoded = await encodeAll(this.#parts.encoder, fresh.map(passageWording));
    archive.transaction(() => {
      upkeep.requireEncoder();
      const added = zip(fresh, encoded).map(([passage, { vector }]) => ({ ...passage, vector }));
      archive.documents.save({ name, title }, kept, added);
    });
    const isSame = fresh.length === 0 && kept.length === stored.length;
    return isSame ? "unchanged" : stored.length === 0 ? "added" : "changed";
  }
}
