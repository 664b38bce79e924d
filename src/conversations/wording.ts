import { DAY_MS, HOUR_MS, MINUTE_MS } from "../base/durations.ts";
import { counted, excerpt, shortened } from "../text/excerpt.ts";
import type { View } from "../view.ts";
import type { Quote, Summary } from "./summary.ts";

type Item = NonNullable<View["items"]>[number];

const CHARACTERS = { answer: 700, question: 240, outcome: 160 };

/** Such as "40 minutes", "5 hours" or "3 days". */
export function durationText(ms: number): string {
  if (ms < 2 * HOUR_MS) {
    return counted(Math.max(1, Math.round(ms / MINUTE_MS)), "minute");
  }
  return ms < 2 * DAY_MS
    ? counted(Math.round(ms / HOUR_MS), "hour")
    : counted(Math.round(ms / DAY_MS), "day");
}

const caption = (...parts: (string | false | null | undefined)[]): string =>
  parts.filter(Boolean).join(" · ");
const by = (done: string, { author }: Quote): string => (author ? `${done} by ${author}` : done);

function itemOf({ id, channel_id, thread, author_id, link }: Quote, text: string, about: string): Item {
  const source = channel_id === null ? undefined : { id, channel: channel_id, thread, member: author_id };
  return { text, caption: about || undefined, source, link: link ?? undefined };
}

/** An answer without the asker's name at the start of its lines, which means nothing to a later reader. */
export function withoutAddress(text: string, asker: string | null): string {
  const name = asker?.toLowerCase();
  const strip = (line: string): string => {
    const rest = line.replace(/^@/, "");
    const after = name && rest.toLowerCase().startsWith(name) ? rest.slice(name.length) : "";
    return /^[\s:,]/.test(after) ? after.replace(/^[\s:,]+/, "") || line : line;
  };
  return text.split("\n").map(strip).join("\n");
}

/** An earlier question and its answer. */
export function exchangeItems(question: Quote, answer: Quote, isConfirmed: boolean): Item[] {
  const where = question.channel && `#${question.channel}`;
  return [
    itemOf(
      question,
      excerpt(question.text, CHARACTERS.question),
      caption(by("Asked", question), where, question.ts?.slice(0, 10)),
    ),
    itemOf(
      answer,
      shortened(withoutAddress(answer.text, question.author), CHARACTERS.answer),
      caption(by("Answered", answer), isConfirmed ? "confirmed" : "not confirmed"),
    ),
  ];
}

export const passageItem = (heading: string, text: string, link: string | null): Item => ({
  text: shortened(text, CHARACTERS.answer),
  caption: excerpt(`From ${heading}`, 200),
  link: link ?? undefined,
});

function outcomeOf({ status, opening: { ts }, messages, people }: Summary): string {
  if (status === "unanswered") {
    return ts ? `Waiting ${durationText(Date.now() - Date.parse(ts))}` : "Unanswered";
  }
  const size = `${counted(messages.length, "message")}${people > 1 ? ` by ${people} people` : ""}`;
  return status === null ? size : status === "solved" ? "Solved" : "Answered";
}

/** A conversation in a list: its headline, any `line` that is to be shown of it, and its answer if it has one. */
export function summaryItem(summary: Summary, line?: string): Item {
  const { headline, topic, status, opening, reply } = summary;
  const said = reply && excerpt(withoutAddress(reply.text, opening.author), CHARACTERS.outcome);
  const outcome = said && `→ ${reply.author ? `${reply.author}: ` : ""}${said}`;
  const text = [headline, line && `· ${line}`, outcome].filter(Boolean).join("\n");
  const day = status !== "unanswered" && opening.ts?.slice(0, 10);
  return itemOf(
    opening,
    text,
    caption(outcomeOf(summary), opening.author, opening.channel && `#${opening.channel}`, topic, day),
  );
}
