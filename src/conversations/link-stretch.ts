import type { Position, TimelineMessage, TimelineStore } from "../archive/timeline-store.ts";
import { type Posted, WINDOW } from "./link-choices.ts";
import type { Linker } from "./linker.ts";
import { utteranceOf } from "./utterance.ts";

/** Messages that are linked in one go, which takes about a tenth of a second. */
const STRETCH = 6 * WINDOW;

/** Undefined for a message that the linker leaves alone: one that lacks a time or an author, or is for Winnow. */
function asPosted(message: TimelineMessage & { hasThread: number }): Posted | undefined {
  const { ts, author, member, isRequest, conversation, hasThread } = message;
  const isChat = ts !== null && (member ?? author) !== null && !isRequest;
  return isChat
    ? Object.assign(utteranceOf(message), { conversation, hasThread: hasThread === 1 })
    : undefined;
}

/**
 * Links a stretch of a timeline. A message's conversation depends only on the `WINDOW` messages before it, so the
 * result is the same in whatever order the messages came. If anything changed near the end of the stretch, the next
 * stretch becomes due. Call it within a transaction.
 */
export function linkStretch(start: Position, timelines: TimelineStore, linker: Linker): void {
  const messages = timelines.from(start, STRETCH + 1);
  const [next] = messages.splice(STRETCH);
  const window = timelines.before(start, WINDOW).map(asPosted);
  let lastChange = -1;
  for (const [index, message] of messages.entries()) {
    const posted = asPosted(message);
    const { id, replyTo, hasThread } = message;
    const byPlatform = hasThread
      ? id
      : replyTo === null
        ? undefined
        : timelines.conversationRepliedTo(message);
    const earlier = window.slice(-WINDOW).filter((each) => each !== undefined);
    const conversation = byPlatform ?? (posted ? linker.conversationOf(posted, earlier) : id);
    if (conversation !== message.conversation) {
      timelines.link(message, conversation);
      lastChange = index;
    }
    window.push(posted && Object.assign(posted, { conversation }));
  }

  const [last, lastWindow] = [messages.at(-1), messages.at(-WINDOW)];
  if (next && lastWindow && (lastChange >= STRETCH - WINDOW || timelines.hasUnlinked(lastWindow, next))) {
    timelines.markUnlinked(next);
  }
  timelines.markLinked(start, next && last);
}
