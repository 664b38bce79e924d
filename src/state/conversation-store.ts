import { z } from "zod";

/** A thread's history is kept this long after its last message. */
export const CONVERSATION_TTL_MS = 24 * 60 * 60 * 1000;
export const MOST_TURNS = 4;

export const turnSchema = z.object({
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
export interface ConversationStore {
  /** Oldest first. */
  history(thread: string): Promise<Turn[]>;
  append(thread: string, turn: Turn): Promise<void>;
  close(): Promise<void>;
}
