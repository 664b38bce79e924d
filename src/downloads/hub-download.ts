import { appendFile, stat, writeFile } from "node:fs/promises";
import type { Download, ModelFile } from "./manifest.ts";
import { fetchOutside } from "./proxy.ts";

const STALL_SECONDS = 20;

async function sizeOf(path: string): Promise<number> {
  return (await stat(path).catch(() => undefined))?.size ?? 0;
}

async function downloadRest(
  url: string,
  model: ModelFile,
  { target, onBytes, signal }: Download,
): Promise<void> {
  const stalled = new AbortController();
  const timer = setTimeout(
    () => stalled.abort(new Error(`silent for ${STALL_SECONDS} s`)),
    STALL_SECONDS * 1000,
  );
  try {
    const start = await sizeOf(target);
    const headers: Record<string, string> = start > 0 ? { range: `bytes=${start}-` } : {};
    const response = await fetchOutside(url, { headers, signal: AbortSignal.any([signal, stalled.signal]) });
    if (!response.ok || !response.body) {
      throw new Error(`answered with status ${response.status}`);
    }
    // A server that ignores the range sends the whole file again.
    let done = response.status === 206 ? start : 0;
    if (done === 0) {
      await writeFile(target, "");
    }
    for await (const chunk of response.body) {
      done += chunk.length;
      if (done > model.bytes) {
        throw new Error("sent more bytes than the file has");
      }
      await appendFile(target, chunk);
      timer.refresh();
      onBytes(done);
    }
  } finally {
    clearTimeout(timer);
  }
}

/** Completes `target` from the hub. A dropped connection is taken up again while each try gets further. */
export async function downloadFromHub(hubUrl: string, model: ModelFile, download: Download): Promise<void> {
  const { target } = download;
  const { repository, revision, path } = model.hub;
  const url = `${hubUrl}/${repository}/resolve/${revision}/${path}`;
  for (let before = await sizeOf(target); before < model.bytes; before = await sizeOf(target)) {
    try {
      return await downloadRest(url, model, download);
    } catch (error) {
      if ((await sizeOf(target)) <= before) {
        throw error;
      }
    }
  }
}
