import type { ChildProcess, Serializable } from "node:child_process";
import type { ParentMessage } from "./child-process.ts";
import { type LaunchOptions, launch } from "./launch.ts";

/** The job was never started, so its input is not the cause of the failure. */
export class NotRun extends Error {}

interface PoolOptions extends LaunchOptions {
  mostProcesses: number;
  /** Another process is started only when there are more jobs than this for each. */
  jobsPerProcess?: number;
  /** A process is ended after this long without work, to give its memory back. */
  idleMs: number;
  /** The last process is not ended, however long it is idle. */
  keepsOne?: boolean;
  /** A process that takes longer over one job is ended, and the job fails. */
  jobMs?: number;
  /**
   * How long a process gets to abandon a cancelled job before it is killed. Set it where a restart is slow.
   */
  cancelMs?: number;
}

interface Job<Request, Answer> {
  request: Request;
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

interface PooledProcess<Request, Answer> {
  child: ChildProcess;
  job?: Job<Request, Answer>;
  timer?: NodeJS.Timeout;
}

/** Child processes that each answer one message at a time. It grows with the queue and replaces what dies. */
export class ProcessPool<Request extends Serializable, Answer> {
  readonly #options: PoolOptions;
  readonly #workers = new Set<PooledProcess<Request, Answer>>();
  #queue: Job<Request, Answer>[] = [];
  #isClosed = false;

  constructor(options: PoolOptions) {
    this.#options = options;
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Cancelling a job that has begun ends its process, unless that stops by itself within `cancelMs`. */
  async run(request: Request, signal?: AbortSignal): Promise<Answer> {
    signal?.throwIfAborted();
    let cancel = (): void => {};
    return new Promise<Answer>((resolve, reject) => {
      const job = { request, resolve, reject };
      cancel = () => this.#cancel(job, signal?.reason);
      signal?.addEventListener("abort", cancel);
      this.#queue.push(job);
      this.#dispatch();
    }).finally(() => signal?.removeEventListener("abort", cancel));
  }

  close(): void {
    this.#isClosed = true;
    const closed = new NotRun("it was closed");
    for (const job of this.#queue.splice(0)) {
      job.reject(closed);
    }
    for (const worker of this.#workers) {
      this.#remove(worker, closed);
    }
  }

  #cancel(job: Job<Request, Answer>, reason: unknown): void {
    job.reject(reason);
    this.#queue = this.#queue.filter((waiting) => waiting !== job);
    const worker = [...this.#workers].find((each) => each.job === job);
    if (worker) {
      worker.child.send("cancel" satisfies ParentMessage<Request>);
      clearTimeout(worker.timer);
      worker.timer = setTimeout(() => this.#remove(worker, reason), this.#options.cancelMs ?? 0);
    }
  }

  #dispatch(): void {
    const { mostProcesses, jobsPerProcess = 1, jobMs } = this.#options;
    const jobs = this.#queue.length + [...this.#workers].filter(({ job }) => job).length;
    const wanted = Math.min(mostProcesses, Math.ceil(jobs / jobsPerProcess));
    try {
      while (this.#workers.size < wanted) {
        this.#start();
      }
    } catch (error) {
      // If no further process can be started, the running ones take the jobs. The jobs fail only if there are
      // none.
      for (const job of this.#workers.size === 0 ? this.#queue.splice(0) : []) {
        job.reject(new NotRun("its process could not be started", { cause: error }));
      }
    }
    for (const worker of this.#workers) {
      if (worker.job) {
        continue;
      }
      worker.job = this.#queue.shift();
      if (!worker.job) {
        return;
      }
      clearTimeout(worker.timer);
      if (jobMs) {
        worker.timer = setTimeout(() => this.#remove(worker, new Error("it took too long")), jobMs);
      }
      worker.child.channel?.ref();
      worker.child.ref();
      worker.child.send({ job: worker.job.request } satisfies ParentMessage<Request>);
    }
  }

  #start(): void {
    const child = launch(this.#options);
    const worker: PooledProcess<Request, Answer> = { child };
    this.#workers.add(worker);
    child.on("message", (answer: Answer) => {
      worker.job?.resolve(answer);
      this.#rest(worker);
      this.#dispatch();
    });
    child.on("error", (error) => this.#remove(worker, error));
    child.on("exit", (status, signal) =>
      this.#remove(worker, new Error(`its process ended (${signal ?? status})`)),
    );
    this.#rest(worker);
  }

  /** An idle process does not keep the program alive. */
  #rest(worker: PooledProcess<Request, Answer>): void {
    const { idleMs, keepsOne } = this.#options;
    worker.job = undefined;
    worker.child.channel?.unref();
    worker.child.unref();
    clearTimeout(worker.timer);
    worker.timer = setTimeout(() => {
      if (this.#workers.size > 1 || !keepsOne) {
        this.#remove(worker, new Error("it was idle"));
      }
    }, idleMs).unref();
  }

  #remove(worker: PooledProcess<Request, Answer>, reason: unknown): void {
    if (!this.#workers.delete(worker)) {
      return;
    }
    clearTimeout(worker.timer);
    worker.job?.reject(reason);
    worker.child.kill("SIGKILL");
    this.#dispatch();
  }
}
