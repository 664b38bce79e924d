import type { ChildProcess, Serializable } from "node:child_process";
import type { Order } from "./child-process.ts";
import { type Launch, launch } from "./launch.ts";

/** The job never had its chance, so nothing in it is to blame. */
export class NotRun extends Error {}

interface PoolOptions extends Launch {
  mostProcesses: number;
  /** Another process is started only when there are more jobs than this for each. */
  jobsPerProcess?: number;
  /** A process is ended after this long without work, to give its memory back. */
  idleMs: number;
  /** The last process is not ended, however long it is idle. */
  keepsOne?: boolean;
  /** A process that takes longer over one job is ended, and the job fails. */
  jobMs?: number;
  /** A process is given this long to give up a cancelled job, for one that is slow to start. */
  cancelMs?: number;
}

interface Job<Request, Answer> {
  request: Request;
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

interface Member<Request, Answer> {
  child: ChildProcess;
  job?: Job<Request, Answer>;
  timer?: NodeJS.Timeout;
}

/** Child processes that each answer one message at a time. It grows with the queue and replaces what dies. */
export class ProcessPool<Request extends Serializable, Answer> {
  readonly #options: PoolOptions;
  readonly #members = new Set<Member<Request, Answer>>();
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
    for (const member of this.#members) {
      this.#remove(member, closed);
    }
  }

  #cancel(job: Job<Request, Answer>, reason: unknown): void {
    job.reject(reason);
    this.#queue = this.#queue.filter((waiting) => waiting !== job);
    const member = [...this.#members].find((each) => each.job === job);
    if (member) {
      member.child.send("cancel" satisfies Order<Request>);
      clearTimeout(member.timer);
      member.timer = setTimeout(() => this.#remove(member, reason), this.#options.cancelMs ?? 0);
    }
  }

  #dispatch(): void {
    const { mostProcesses, jobsPerProcess = 1, jobMs } = this.#options;
    const jobs = this.#queue.length + [...this.#members].filter(({ job }) => job).length;
    const wanted = Math.min(mostProcesses, Math.ceil(jobs / jobsPerProcess));
    try {
      while (this.#members.size < wanted) {
        this.#start();
      }
    } catch (error) {
      // Without memory or file handles for another process, those that there are must do.
      for (const job of this.#members.size === 0 ? this.#queue.splice(0) : []) {
        job.reject(new NotRun("its process could not be started", { cause: error }));
      }
    }
    for (const member of this.#members) {
      if (member.job) {
        continue;
      }
      member.job = this.#queue.shift();
      if (!member.job) {
        return;
      }
      clearTimeout(member.timer);
      if (jobMs) {
        member.timer = setTimeout(() => this.#remove(member, new Error("it took too long")), jobMs);
      }
      member.child.channel?.ref();
      member.child.ref();
      member.child.send({ job: member.job.request } satisfies Order<Request>);
    }
  }

  #start(): void {
    const child = launch(this.#options);
    const member: Member<Request, Answer> = { child };
    this.#members.add(member);
    child.on("message", (answer: Answer) => {
      member.job?.resolve(answer);
      this.#rest(member);
      this.#dispatch();
    });
    child.on("error", (error) => this.#remove(member, error));
    child.on("exit", (status, signal) =>
      this.#remove(member, new Error(`its process ended (${signal ?? status})`)),
    );
    this.#rest(member);
  }

  /** An idle process does not keep the program alive. */
  #rest(member: Member<Request, Answer>): void {
    const { idleMs, keepsOne } = this.#options;
    member.job = undefined;
    member.child.channel?.unref();
    member.child.unref();
    clearTimeout(member.timer);
    member.timer = setTimeout(() => {
      if (this.#members.size > 1 || !keepsOne) {
        this.#remove(member, new Error("it was idle"));
      }
    }, idleMs).unref();
  }

  #remove(member: Member<Request, Answer>, reason: unknown): void {
    if (!this.#members.delete(member)) {
      return;
    }
    clearTimeout(member.timer);
    member.job?.reject(reason);
    member.child.kill("SIGKILL");
    this.#dispatch();
  }
}
