import { createHash } from "node:crypto";
import { createReadStream, existsSync } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { DAY_MS } from "../base/durations.ts";
import { codeOf, messageOf, WinnowError } from "../base/errors.ts";
import type { OnProgress } from "../base/progress.ts";
import { TaskGroup } from "../base/task-group.ts";
import type { Settings } from "../settings.ts";
import type { ModelFile } from "./manifest.ts";

type StoreSettings = Pick<Settings, "modelDir" | "hubUrl" | "hubToken" | "hubOffline">;

/** A file that is made here from others. */
export interface Derived {
  /** Differs whenever its content would. */
  file: string;
  /** The files of its earlier versions, which it replaces. */
  replaces: RegExp;
  bytes(onProgress: OnProgress): AsyncIterable<Uint8Array>;
}

/** Another version of Winnow may share the folder, so its file is left for a month. */
const KEPT_MS = 30 * DAY_MS;

const UNWRITABLE = ["EACCES", "EPERM", "EROFS", "ENOSPC", "EDQUOT", "ENOTDIR"];

/** The folder of model files is read-only or full. */
export class UnwritableFolder extends WinnowError {
  constructor(folder: string, cause: unknown) {
    super(
      "download_failed",
      `Cannot write to ${folder} (${codeOf(cause)}). Set WINNOW_MODEL_DIR to a folder that you can write to, with 1.5 GB free.`,
    );
  }
}

type Fingerprint = Pick<ModelFile, "sha256" | "bytes">;

async function hashOf(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
    hash.update(chunk);
  }
  return hash.digest("hex");
}

const hasHash = async (path: string, { sha256 }: Fingerprint): Promise<boolean> =>
  existsSync(path) && (await hashOf(path)) === sha256;

/** Hashing at every start would be slow, so a file is hashed again only when its size or date changes. */
async function isIntact(path: string, model: Fingerprint): Promise<boolean> {
  const stats = await stat(path).catch(() => undefined);
  if (stats?.size !== model.bytes) {
    return false;
  }
  const stamp = `${model.sha256} ${stats.mtimeMs}`;
  if ((await readFile(`${path}.checked`, "utf8").catch(() => "")) === stamp) {
    return true;
  }
  if (!(await hasHash(path, model))) {
    return false;
  }
  // The folder may be read-only, which costs only another hashing next time.
  await writeFile(`${path}.checked`, stamp).catch(() => {});
  return true;
}

/** Nobody has published the hash of a derived file, so it is held to the one that it had when it was written. */
async function isAsWritten(path: string): Promise<boolean> {
  const [sha256, bytes] = (await readFile(`${path}.written`, "utf8").catch(() => "")).split(" ");
  return isIntact(path, { sha256: String(sha256), bytes: Number(bytes) });
}

/**
 * Waits as long as the holder lives: it renews the lock, and one left by a crash goes stale. `tryLock` would not do,
 * since it rests on the system's file locks, which a folder shared between containers or machines may not pass on.
 */
async function lock(path: string, signal: AbortSignal): Promise<() => Promise<void>> {
  const lockfile = await import("proper-lockfile");
  for (;;) {
    try {
      return await lockfile.lock(path, { realpath: false, stale: 10_000, onCompromised: () => {} });
    } catch (error) {
      if (codeOf(error) !== "ELOCKED") {
        throw error;
      }
      await sleep(250, undefined, { signal });
    }
  }
}

/** Losing the lock, as after a laptop's sleep, is harmless: only a file with the right hash is used. */
async function whileLocked(path: string, signal: AbortSignal, work: () => Promise<void>): Promise<void> {
  const release = await lock(path, signal);
  try {
    await work();
  } finally {
    await release().catch(() => {});
  }
}

/** The folder of model files, which it fills on demand. */
export class ModelStore {
  readonly #settings: StoreSettings;
  readonly #onProgress: OnProgress;
  readonly #jobs = new TaskGroup();

  constructor(settings: StoreSettings, onProgress: OnProgress = () => {}) {
    this.#settings = settings;
    this.#onProgress = onProgress;
  }

  /** The path of the model's checked file, if it is here. */
  async find(model: ModelFile): Promise<string | undefined> {
    const path = join(this.#settings.modelDir, model.file);
    return (await isIntact(path, model)) ? path : undefined;
  }

  /** The path of a checked file that was made here, if there is one. */
  async findDerived(file: string): Promise<string | undefined> {
    const path = join(this.#settings.modelDir, file);
    return (await isAsWritten(path)) ? path : undefined;
  }

  /** The path of the model's checked file, downloaded first if it is missing or damaged. */
  fetch(model: ModelFile): Promise<string> {
    return this.#jobs.run(async (signal) => (await this.find(model)) ?? this.#fetchMissing(model, signal));
  }

  /** The path of the checked file, made first if it is missing or damaged. */
  derive(derived: Derived): Promise<string> {
    return this.#jobs
      .run((signal) => this.#derive(derived, signal))
      .catch((error: unknown) => {
        const isUnwritable = UNWRITABLE.includes(codeOf(error) ?? "");
        throw isUnwritable ? new UnwritableFolder(this.#settings.modelDir, error) : error;
      });
  }

  /** Stops whatever is being downloaded or made. A download resumes next time. */
  close(): Promise<void> {
    return this.#jobs.end();
  }

  async #fetchMissing(model: ModelFile, signal: AbortSignal): Promise<string> {
    const { modelDir } = this.#settings;
    const path = join(modelDir, model.file);
    const workFolder = `${path}.download`;
    await mkdir(workFolder, { recursive: true }).catch((error: unknown) => {
      throw new UnwritableFolder(modelDir, error);
    });
    await whileLocked(path, signal, async () => {
      if (!(await isIntact(path, model))) {
        await this.#download(model, workFolder, path, signal);
      }
      await rm(workFolder, { recursive: true, force: true });
    });
    return path;
  }

  async #derive(derived: Derived, signal: AbortSignal): Promise<string> {
    const { modelDir } = this.#settings;
    const path = join(modelDir, derived.file);
    if (await isAsWritten(path)) {
      return path;
    }
    await mkdir(modelDir, { recursive: true });
    await whileLocked(path, signal, async () => {
      if (!(await isAsWritten(path))) {
        await this.#make(derived, path, signal);
      }
    });
    return path;
  }

  async #make({ file, replaces, bytes }: Derived, path: string, signal: AbortSignal): Promise<void> {
    const { modelDir } = this.#settings;
    for (const name of (await readdir(modelDir)).filter((each) => replaces.test(each))) {
      const age = Date.now() - ((await stat(join(modelDir, name)).catch(() => undefined))?.mtimeMs ?? 0);
      if (name.startsWith(file) ? name.endsWith(".part") : age > KEPT_MS) {
        await rm(join(modelDir, name), { recursive: true, force: true });
      }
    }
    const draft = `${path}.${process.pid}.part`;
    try {
      await writeFile(draft, bytes(this.#onProgress), { signal });
      await writeFile(`${path}.written`, `${await hashOf(draft)} ${(await stat(draft)).size}`);
      await rename(draft, path);
    } finally {
      await rm(draft, { force: true });
    }
  }

  async #download(model: ModelFile, workFolder: string, path: string, signal: AbortSignal): Promise<void> {
    const { hubUrl, hubOffline } = this.#settings;
    const failure = (cause: string, remedy: string): WinnowError =>
      new WinnowError(
        "download_failed",
        `Could not download the ${model.title}: ${cause}.\n${remedy}\n` +
          `Or copy ${model.hub.path} of ${model.hub.repository} to ${path}.`,
      );
    if (hubOffline) {
      throw failure("HF_HUB_OFFLINE is set", 'Unset it, and run "winnow model fetch".');
    }
    const { downloadFromHub, HubRefusal } = await import("./hub-download.ts");
    const { host } = new URL(hubUrl);
    const target = join(workFolder, "hub.part");
    const onBytes = (done: number): void => this.#report(model, Math.min(done, model.bytes - 1));
    const onWait = (seconds: number): void =>
      this.#onProgress({
        task: `Waiting ${seconds} s, as ${host} has asked`,
        done: 0,
        total: 1,
        unit: "items",
      });
    await downloadFromHub(this.#settings, model, { target, onBytes, signal }, onWait).catch(
      (error: unknown) => {
        signal.throwIfAborted();
        throw failure(
          `${host}: ${codeOf(error) ?? messageOf(error)}`,
          (error instanceof HubRefusal && error.remedy) ||
            "Check the network and free disk space, then start again: the download resumes.",
        );
      },
    );
    if (!(await hasHash(target, model))) {
      await rm(target, { force: true });
      throw failure(`the file from ${host} has the wrong SHA-256 hash, and was discarded`, "Start again.");
    }
    this.#report(model, model.bytes);
    await rename(target, path);
  }

  #report(model: ModelFile, done: number): void {
    this.#onProgress({ task: `Downloading the ${model.title}`, done, total: model.bytes, unit: "bytes" });
  }
}
