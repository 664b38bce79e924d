import type { CoreContext } from "../../src/bot/tool.ts";
import type { Logger } from "../../src/logger.ts";
import type { LessonGroup } from "../../src/training/lesson.ts";
import type { Dice } from "./dice.ts";
import type { PublicSets } from "./sources.ts";

export interface Workshop {
  sets: PublicSets;
  dice: Dice;
  context: CoreContext;
  logger: Logger;
}

export type Group = Omit<LessonGroup, "task">;

/** One pass over a task's sources. The next pass draws other rows, and words the schemas differently. */
export type Task = (workshop: Workshop) => Iterable<Group> | AsyncIterable<Group>;
