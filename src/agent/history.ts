import { z } from "zod";
import { DAY_MS } from "../base/durations.ts";
import type { State } from "../state/state.ts";
import { type Source, tagsOf } from "../state/tags.ts";

/** A thread's history is kept this long after its last message. */
const CONVERSATION_TTL_MS = DAY_MS;
const MOST_TURNS = 4;

const turnSchema = z.object({
  /** What the member asked, with any quoted material replaced by its label. */
  request: z.string(),
  call: z.object({ name: z.string(), arguments: z.record(z.string(), z.unknown()) }),
  /** What each label in the request and the call stands for. */
  material: z.record(z.string(), z.string()),
  /** What "that" means in the next message. */
  texts: z.array(z.string()),
});

export type Turn = z.infer<typeof turnSchema>;

/** Keeps the latest turns of each thread, for a while. */
export class Conversations {
  readonly #state: Pick<State, "read" | "append">;

  constructor(state: Pick<State, "read" | "append">) {
    this.#state = state;
  }

  /** Oldest first. */
  async history(community: string, thread: string): Promise<Turn[]> {
    const turns = await this.#state.read(`conversation/${community}/${thread}`);
    return turns.map((turn) => turnSchema.parse(JSON.parse(turn)));
  }

  /** `sources` are the messages whose text the turn holds. The conversation is erased with any of them. */
  append(community: string, thread: string, turn: Turn, sources: Partial<Source>[]): Promise<void> {
    const keeping = { most: MOST_TURNS, ttlMs: CONVERSATION_TTL_MS, tags: tagsOf(community, sources) };
    return this.#state.append(`conversation/${community}/${thread}`, JSON.stringify(turn), keeping);
  }
}
