import { batched } from "../../base/batched.ts";
import { MINUTE_MS } from "../../base/durations.ts";
import type { ChatMessage } from "../events.ts";
import type { Services } from "../services.ts";
import { escalate } from "./escalation.ts";
import { SolvedSigns } from "./solved-signs.ts";
import { Suggester } from "./suggester.ts";

/** The checks also find what another process has imported or erased. */
const CHECK_MS = MINUTE_MS;

/** All that the bot does about questions without being asked. None of it waits for the language model. */
export class HelpDesk {
  readonly signs: SolvedSigns;
  readonly #services: Services;
  readonly #suggester: Suggester;
  readonly #escalate: (community: string) => Promise<unknown>;
  #connectedAt = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(services: Services) {
    this.#services = services;
    this.signs = new SolvedSigns(services);
    this.#suggester = new Suggester(services);
    this.#escalate = batched(
      (ids) =>
        Promise.all([...new Set(ids)].map((id) => escalate(services, id, this.#connectedAt))).then(() => ids),
      { mostRuns: 1 },
    );
  }

  /** Call it on every new connection, before the history is read again. */
  start(): void {
    this.stop();
    this.#connectedAt = Date.now();
    this.#timer = setInterval(() => this.check(), CHECK_MS).unref();
    this.check();
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  drain(): Promise<void> {
    return this.#suggester.drain();
  }

  /** A reply to a suggestion goes on with its question. It is a request only if it names Winnow. */
  interpret(message: ChatMessage): ChatMessage {
    const { place, repliesTo, isRequest, isOnlyReply } = message;
    const archive =
      repliesTo && place.community ? this.#services.community(place.community).existingArchive : undefined;
    const question = archive?.suggestions.questionOf(repliesTo ?? "");
    return question ? { ...message, repliesTo: question, isRequest: isRequest && !isOnlyReply } : message;
  }

  /** Call it when messages have been archived. */
  onStored(community: string): void {
    const { runtime, inBackground } = this.#services;
    inBackground("finding conversations", runtime.organiserOf(this.#services.community(community)).catchUp());
  }

  /** Call it for a message that a member has just written, and not for history, whose replies may be still to come. */
  onWritten(community: string, message: ChatMessage): void {
    this.#services.inBackground("suggesting an answer", this.#suggester.consider(community, message));
  }

  /** Call it when anything may have been erased or edited. */
  onErased(): void {
    for (const id of this.#archived()) {
      this.#services.inBackground("taking back a suggestion", this.#suggester.takeBackStale(id));
    }
  }

  check(): void {
    this.onErased();
    for (const id of this.#archived()) {
      this.onStored(id);
      this.#services.inBackground("sending a question to triage", this.#escalate(id));
    }
  }

  #archived(): string[] {
    const { platform, community } = this.#services;
    return platform.presence().communities.filter((id) => community(id).storage.exists);
  }
}
