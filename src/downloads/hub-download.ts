import { appendFile, stat, writeFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import type { Settings } from "../settings.ts";
import type { Download, ModelFile } from "./manifest.ts";
import { fetchOutside } from "./proxy.ts";

const STALL_SECONDS = 20;
/** The hub counts requests in windows of five minutes. */
const WAITS = { most: 5, mostSeconds: 300, untoldSeconds: 10 };

const REMEDIES: Record<number, string> = {
  401: "Check HF_TOKEN, or unset it: Winnow's models need none.",
  403: "Check HF_TOKEN and HF_ENDPOINT.",
  429: "Start again later, or set HF_TOKEN to an access token, which has a higher limit.",
};

export class HubRefusal extends Error {
  readonly remedy: string | undefined;
  /** How long to wait before asking again, if that will help. */
  readonly waitSeconds: number | undefined;

  constructor({ status, headers }: Response) {
    super(`answered with status ${status}`);
    const told =
      headers.get("ratelimit")?.match(/\bt=(\d+)/)?.[1] ?? headers.get("retry-after")?.match(/^\d+$/)?.[0];
    this.remedy = REMEDIES[status];
    this.waitSeconds =
      status === 429 ? Math.min(WAITS.mostSeconds, Number(told ?? WAITS.untoldSeconds)) : undefined;
  }
}

async function sizeOf(path: string): Promise<number> {
  return (await stat(path).catch(() => undefined))?.size ?? 0;
}

async function downloadRest(
  url: string,
  token: string | undefined,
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
    // Fetch drops the token on a redirect to another host, such as the hub's storage.
    const headers = {
      ...(start > 0 && { range: `bytes=${start}-` }),
      ...(token && { authorization: `Bearer ${token}` }),
    };
    const response = await fetchOutside(url, { headers, signal: AbortSignal.any([signal, stalled.signal]) });
    if (!response.ok || !response.body) {
      await response.body?.cancel();
      throw new HubRefusal(response);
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

/**
 * Completes `target` from the hub. A dropped connection is taken up again while each try gets further, and a rate limit
 * is waited out.
 */
export async function downloadFromHub(
  { hubUrl, hubToken }: Pick<Settings, "hubUrl" | "hubToken">,
  model: ModelFile,
  download: Download,
  onWait: (seconds: number) => void,
): Promise<void> {
  const { target, signal } = download;
  let waits = 0;
  const { repository, revision, path } = model.hub;
  const url = `${hubUrl}/${repository}/resolve/${revision}/${path}`;
  for (let before = await sizeOf(target); before < model.bytes; before = await sizeOf(target)) {
    try {
      return await downloadRest(url, hubToken, model, download);
    } catch (error) {
      if (error instanceof HubRefusal && error.waitSeconds !== undefined && waits++ < WAITS.most) {
        onWait(error.waitSeconds);
        await sleep(error.waitSeconds * 1000, undefined, { signal });
      } else if ((await sizeOf(target)) <= before) {
        throw error;
      }
    }
  }
}
