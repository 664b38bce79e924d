import { sha256 } from "../../src/base/sha256.ts";
import type { Logger } from "../../src/log/logger.ts";
import type { CoreContext } from "../../src/tool/context.ts";
import type { TrainingExample } from "../../src/training/training-example.ts";
import type { Dice } from "./dice.ts";
import type { RealChat } from "./real-chat.ts";
import type { PublicSets } from "./sources.ts";

export interface Workshop {
  sets: PublicSets;
  chat: RealChat;
  dice: Dice;
  context: CoreContext;
  logger: Logger;
}

/** Training examples whose prompts begin alike, which the trainer computes together. */
export interface Group {
  /** Whole domains are held out for validation, so that it shows what the model does with a new one. */
  domain: string;
  examples: TrainingExample[];
}

const ONE_HELD_OUT_IN = 12;

export const isHeldOut = (domain: string): boolean =>
  Number.parseInt(sha256(domain).slice(0, 8), 16) % ONE_HELD_OUT_IN === 0;

/** One pass over a task's sources. The next pass draws other rows, and words the schemas differently. */
export type Task = (workshop: Workshop) => Iterable<Group> | AsyncIterable<Group>;
