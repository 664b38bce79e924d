import { z } from "zod";
import { summaryPrompt, type WrittenStyle } from "../../prompts/summary.ts";
import { transcriptOf } from "../../src/text/transcript.ts";
import { exampleOf, type TrainingExample } from "../../src/training/training-example.ts";
import { labelled } from "./real-chat.ts";
import { written } from "./sources.ts";
import type { Group, Workshop } from "./task.ts";

const OTHER_STYLES = ["bullets", "headline", "tldr"] as const;
/** The labeller was shown no more of a conversation than this. */
const LABELLED_MESSAGES = 24;
const SHARE_OF_REAL = 0.5;

type Summaries = Partial<Record<WrittenStyle, string | string[]>>;

/** As in the tool, the text has no double quotes. */
function lessonsOf(text: string, summaries: Summaries, styles: readonly WrittenStyle[]): TrainingExample[] {
  return styles.flatMap((style) => {
    const sentences = [summaries[style] ?? []].flat();
    return sentences.length > 0
      ? exampleOf(summaryPrompt(text.replace(/["“”„]/g, "'"), style), { sentences })
      : [];
  });
}

export function* summaries({ chat, dice }: Workshop): Generator<Group> {
  const shape = {
    text: z.string().trim(),
    abstractive: z.array(z.string()),
    bullets: z.array(z.string()),
    headline: z.string(),
    tldr: z.string(),
  };
  for (const group of written("summaries", shape)) {
    const styles = ["abstractive", ...dice.sample(OTHER_STYLES, 2)] as const;
    yield { domain: group.domain, examples: lessonsOf(group.text, group, styles) };
  }
  const rows = labelled<Summaries & { opening: string }>("summaries");
  for (const row of rows.filter(() => dice.chance(SHARE_OF_REAL))) {
    const text = transcriptOf(chat.conversation(row.opening).slice(0, LABELLED_MESSAGES));
    yield { domain: row.opening, examples: lessonsOf(text, row, ["abstractive", ...OTHER_STYLES]) };
  }
}
