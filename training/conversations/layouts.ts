import { DAY_MS, MINUTE_MS } from "../../src/base/durations.ts";
import type { Posted } from "../../src/conversations/link-choices.ts";
import type { Dice } from "../dataset/dice.ts";
import type { Example } from "./logs.ts";

// The logs are of one busy channel, whose members name each other and have no threads. These layouts rearrange
// their conversations as other channels would have them.

/** A message in a timeline to train on. `conversation` is filled in as the linker goes along. */
export interface Placed extends Posted {
  parents?: string[];
  truth?: string;
}

const placed = (example: Example, isNamed: boolean, ts: number | null, hasThread = false): Placed => ({
  ...(isNamed ? example.named : example.nameless),
  ts,
  hasThread,
  parents: example.parents,
  truth: example.conversation,
  conversation: example.named.id,
});

/** The log in its own order, with only a share of its names left. */
export const busyChannel = (log: Example[], namedShare: number, dice: Dice): Placed[] =>
  log.map((example) => placed(example, dice.chance(namedShare), example.named.ts));

/** Evenly spread on a logarithmic scale. */
const somewhere = (least: number, most: number, dice: Dice): number =>
  least * (most / least) ** (dice.between(0, 1000) / 1000);

function delayBefore(index: number, conversation: Example[], slowest: number, dice: Dice): number {
  const speakers = conversation.slice(0, index + 1).map(({ named }) => named.speaker);
  const isNewcomer = speakers.indexOf(speakers[index] ?? null) === index;
  const isSameSpeaker = speakers[index] === speakers[index - 1];
  const isSlow = dice.chance(isNewcomer ? 0.6 : isSameSpeaker ? 0.04 : 0.2);
  return isSlow
    ? somewhere(MINUTE_MS, slowest, dice)
    : somewhere(5000, (isSameSpeaker ? 3 : 8) * MINUTE_MS, dice);
}

/**
 * The conversations, minutes, hours or days apart. In `threadedShare` of them the replies are in a thread, and so out of
 * sight. Often a few regulars write most replies, and sometimes one member brings up several things in a row. People
 * mostly name an addressee only when another conversation has come between.
 */
export function quietChannel(conversations: Example[][], threadedShare: number, dice: Dice): Placed[] {
  const usualPause = somewhere(3 * MINUTE_MS, 6 * DAY_MS, dice);
  const regulars = dice.pick([0, 1, 2, 4]);
  const returningShare = dice.pick([0, 0.05, 0.15, 0.5]);
  let [start, opener] = [0, ""];
  const timed = conversations.flatMap((conversation) => {
    const isReturning = opener !== "" && dice.chance(returningShare);
    opener = isReturning ? opener : (conversation[0]?.named.speaker ?? "");
    start +=
      isReturning && dice.chance(0.5)
        ? somewhere(100, 5 * MINUTE_MS, dice)
        : usualPause * -Math.log(dice.between(1, 1000) / 1001);
    const firstReply = conversation.findIndex(
      ({ named }) => named.speaker !== conversation[0]?.named.speaker,
    );
    const isThreaded = firstReply > 0 && dice.chance(threadedShare);
    const helper = regulars > 0 && dice.chance(0.8) ? `regular ${dice.between(1, regulars)}` : undefined;
    let ts = start;
    return conversation.slice(0, isThreaded ? firstReply : undefined).map((example, index) => {
      ts += index > 0 ? delayBefore(index, conversation, Math.min(usualPause / 2, DAY_MS / 2), dice) : 0;
      const { speaker } = example.named;
      const isHelper = speaker === conversation[firstReply]?.named.speaker;
      return {
        example,
        ts,
        speaker: (speaker === conversation[0]?.named.speaker && opener) || (isHelper && helper) || speaker,
        hasThread: isThreaded && index === 0 && dice.chance(0.9),
      };
    });
  });
  timed.sort((a, b) => a.ts - b.ts);
  return timed.map(({ example, ts, speaker, hasThread }, index) => {
    const isInterrupted = timed[index - 1]?.example.conversation !== example.conversation;
    const isNamed = dice.chance(isInterrupted ? 0.7 : 0.15);
    return { ...placed(example, isNamed, ts, hasThread), speaker };
  });
}
