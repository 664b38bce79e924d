import { z } from "zod";
import { DAY_MS } from "../base/durations.ts";
import type { State } from "../state/state.ts";
import { type MessageRef, tagsOf } from "../state/tags.ts";

/** A thread's history is kept this long after its last message. */
const HISTORY_TTL_MS = DAY_MS;
const MOST_TURNS = 4;

/** One request and the call that answered it. */
export interface Turn {
  /** What the member asked, with each quoted text replaced by its label. */
  request: string;
  call: { name: string; arguments: Record<string, unknown> };
  /** The text behind each label in the request and the call. */
  quoted: Record<string, string>;
  /** What "that" means in the next message. */
  texts: string[];
  /** The archived messages that the turn showed or worked on. Access to them is checked again whenever it is used. */
  references?: Reference[];
  /** The texts are those of the references, and so are not stored. */
  pointsAtReferences?: boolean;
}

/** An archived message. */
export interface Reference {
  channel: string;
  id: string;
}

// The key's prefix and the field `material` are part of the stored format, so they keep their released names.
const keyOf = (community: string, thread: string): string => `conversation/${community}/${thread}`;

const storedTurn = z
  .object({
    request: z.string(),
    call: z.object({ name: z.string(), arguments: z.record(z.string(), z.unknown()) }),
    material: z.record(z.string(), z.string()),
    texts: z.array(z.string()),
    references: z.array(z.object({ channel: z.string(), id: z.string() })).optional(),
    pointsAtReferences: z.boolean().optional(),
  })
  .transform(({ material, ...turn }): Turn => ({ ...turn, quoted: material }));

/** What the agent remembers of each thread: its latest turns, for a day. */
export class AgentHistory {
  readonly #state: Pick<State, "read" | "append">;

  constructor(state: Pick<State, "read" | "append">) {
    this.#state = state;
  }

  /** Oldest first. */
  async turns(community: string, thread: string): Promise<Turn[]> {
    const turns = await this.#state.read(keyOf(community, thread));
    return turns.map((turn) => storedTurn.parse(JSON.parse(turn)));
  }

  /** `sources` are the messages whose text the turn holds. Erasing any of them erases the thread's history. */
  append(
    community: string,
    thread: string,
    { quoted, ...turn }: Turn,
    sources: Partial<MessageRef>[],
  ): Promise<void> {
    const options = { most: MOST_TURNS, ttlMs: HISTORY_TTL_MS, tags: tagsOf(community, sources) };
    return this.#state.append(
      keyOf(community, thread),
      JSON.stringify({ ...turn, material: quoted }),
      options,
    );
  }
}
