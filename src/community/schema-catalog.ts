import { readdirSync } from "node:fs";
import { once } from "../base/lazy.ts";
import { packageFile } from "../base/package-file.ts";
import { readDocument } from "../files/document.ts";
import type { ArchiveHandle } from "./archive-handle.ts";

const presets = once((): [string, unknown][] =>
  readdirSync(packageFile("data/schemas")).map((file) => [
    file.replace(".yaml", ""),
    readDocument(packageFile(`data/schemas/${file}`)),
  ]),
);

/** A community's extraction schemas: the presets that come with Winnow, and those that its moderators have saved. */
export class SchemaCatalog {
  readonly #storage: ArchiveHandle;

  constructor(storage: ArchiveHandle) {
    this.#storage = storage;
  }

  /** By name. A saved schema takes the place of a preset with the same name. */
  all(): Map<string, unknown> {
    return new Map([...presets(), ...this.saved()]);
  }

  saved(): Map<string, unknown> {
    return this.#storage.existing?.schemas.list() ?? new Map();
  }

  save(name: string, document: unknown): void {
    this.#storage.open().archive.schemas.save(name, document);
  }

  remove(name: string): void {
    this.#storage.existing?.schemas.remove(name);
  }
}
