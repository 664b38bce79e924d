import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { needed } from "./measure.ts";
import { freePort } from "./processes.ts";

/** llama.cpp's own server, on loopback. */
export class LlamaServer {
  readonly url: string;
  readonly #child: ChildProcess;

  private constructor(url: string, child: ChildProcess) {
    this.url = url;
    this.#child = child;
  }

  static async start(model: string, flags: string[]): Promise<LlamaServer> {
    const port = await freePort();
    const options = ["-m", model, "--host", "127.0.0.1", "--port", String(port)];
    const program = needed("LLAMA_SERVER", "the path of llama-server");
    const child = spawn(program, [...options, ...flags], { stdio: "ignore" });
    await once(child, "spawn");
    const url = `http://127.0.0.1:${port}`;
    while (!(await fetch(`${url}/health`).catch(() => undefined))?.ok) {
      if (child.exitCode !== null || child.signalCode !== null) {
        throw new Error(`llama-server stopped. Run it with ${[...options, ...flags].join(" ")} to see why.`);
      }
      await sleep(250);
    }
    return new LlamaServer(url, child);
  }

  /** The caller vouches for the type of the answer. */
  async post<Answer>(path: string, body: object): Promise<Answer> {
    const response = await fetch(this.url + path, { method: "POST", body: JSON.stringify(body) });
    if (!response.ok) {
      throw new Error(`llama-server answered ${path} with ${await response.text()}`);
    }
    return (await response.json()) as Answer;
  }

  async stop(): Promise<void> {
    this.#child.kill();
    await once(this.#child, "exit");
  }
}
