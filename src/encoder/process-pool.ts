import { type ChildProcess, fork, type Serializable } from "node:child_process";

/** A process beyond the first is ended after this long without work, to give its memory back. */
const IDLE_MS = 2000;

interface Job<Request, Answer> {
  request: Request;
  resolve(answer: Answer): void;
  reject(error: Error): void;
}

interface Member<Request, Answer> {
  child: ChildProcess;
  job?: Job<Request, Answer>;
  idleTimer?: NodeJS.Timeout;
}

/** Child processes that each answer one message at a time. It grows with the queue and replaces what dies. */
export class ProcessPool<Request extends Serializable, Answer> {
  readonly #program: string;
  readonly #args: string[];
  readonly #mostProcesses: number;
  readonly #members = new Set<Member<Request, Answer>>();
  readonly #queue: Job<Request, Answer>[] = [];

  constructor(program: string, args: string[], mostProcesses: number) {
    this.#program = program;
    this.#args = args;
    this.#mostProcesses = mostProcesses;
  }

  run(request: Request): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ request, resolve, reject });
      this.#dispatch();
    });
  }

  close(): void {
    const closed = new Error("it was closed");
    for (const job of this.#queue.splice(0)) {
      job.reject(closed);
    }
    for (const member of this.#members) {
      this.#remove(member, closed);
    }
  }

  #dispatch(): void {
    // Starting a process takes longer than a few jobs do.
    const wanted = Math.min(this.#mostProcesses, Math.ceil(this.#queue.length / 4));
    while (this.#members.size < wanted) {
      this.#start();
    }
    for (const member of this.#members) {
      if (member.job) {
        continue;
      }
      member.job = this.#queue.shift();
      if (!member.job) {
        return;
      }
      clearTimeout(member.idleTimer);
      member.child.channel?.ref();
      member.child.ref();
      member.child.send(member.job.request);
    }
  }

  #start(): void {
    const child = fork(this.#program, this.#args, {
      execArgv: ["--max-semi-space-size=2"],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    });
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
    member.job = undefined;
    member.child.channel?.unref();
    member.child.unref();
    member.idleTimer = setTimeout(() => {
      if (this.#members.size > 1) {
        this.#remove(member, new Error("it was idle"));
      }
    }, IDLE_MS).unref();
  }

  #remove(member: Member<Request, Answer>, reason: Error): void {
    if (!this.#members.delete(member)) {
      return;
    }
    clearTimeout(member.idleTimer);
    member.job?.reject(reason);
    member.child.kill();
    this.#dispatch();
  }
}
