import type { Channel } from "../../archive/channel-store.ts";
import type { StoredConversation } from "../../archive/conversation-store.ts";
import type { Escalation } from "../../archive/help-channel-store.ts";
import { DAY_MS, WEEK_MS } from "../../base/durations.ts";
import { durationText } from "../../conversations/wording.ts";
import { dismissControl } from "../control.ts";
import { showControls } from "../requests/controls.ts";
import type { Services } from "../services.ts";

/** Turning it on sends the questions whose wait ended this recently, and not a channel's whole past. */
const LOOK_BACK_MS = DAY_MS;
/** A question that could not be sent for this long, as in a long downtime, is left to the list of the unanswered. */
const GIVE_UP_MS = WEEK_MS;
const MOST_AT_ONCE = 10;

/** It quotes nothing, so that there is nothing to take back when the question is erased. */
async function send(
  services: Services,
  id: string,
  triage: string,
  channel: Channel,
  { lead }: StoredConversation,
): Promise<void> {
  const { platform, runtime } = services;
  const community = services.community(id);
  const [question] = community.archive.messages.get([lead]);
  if (!question) {
    return;
  }
  const source = {
    id: question.id,
    channel: channel.id,
    thread: question.thread,
    member: question.member ?? null,
  };
  const [isOpenToAll] = await platform.access.readableByAllIn(id, { id: triage, parent: null }, [channel]);
  const text = `A question has had no answer for ${durationText(Date.now() - (question.ts ?? 0))}.`;
  const caption = isOpenToAll
    ? [`#${channel.name}`, question.topic ?? []].flat().join(" · ")
    : "In a restricted channel";
  const controls = await showControls(runtime, community.id, [dismissControl(source)], []);
  // Marked first, so that a crash cannot have it sent twice.
  const mark = { channel: channel.id, id: question.id, kind: "escalated" as const };
  community.archive.marks.add(mark);
  await platform.replies
    .post(triage, { view: { items: [{ text, caption, source }] }, controls, community: id })
    .catch((error: unknown) => {
      services.stopping.throwIfAborted();
      community.archive.marks.remove(mark);
      throw error;
    });
}

async function escalateIn(
  services: Services,
  id: string,
  { channel, triage, waitMs, since }: Escalation,
  connectedAt: number,
): Promise<void> {
  const { channels, conversations, marks } = services.community(id).archive;
  const watch = channels.watches().find((each) => each.id === channel);
  // Until the history has been read, the answer may be missing only from the archive.
  if (!watch || (watch.readUntil ?? 0) < connectedAt || watch.cursor !== null) {
    return;
  }
  const places = channels.withMessages().filter((each) => channel === (each.parent ?? each.id));
  const earliest = Math.max(since - LOOK_BACK_MS, Date.now() - GIVE_UP_MS) - waitMs;
  const filter = { channels: places.map((each) => each.id), since: earliest, before: Date.now() - waitMs };
  const waiting = conversations
    .list({ ...filter, statuses: ["unanswered"], withoutRequests: true }, "oldest", -1)
    .filter((each) => !marks.on(each).some(({ kind }) => kind === "escalated"));
  for (const conversation of waiting.slice(0, MOST_AT_ONCE)) {
    services.stopping.throwIfAborted();
    await send(
      services,
      id,
      triage,
      places.find((each) => each.id === conversation.channel) ?? watch,
      conversation,
    );
  }
}

/** Sends each question that has waited too long to its channel's triage channel, once. */
export async function escalate(services: Services, id: string, connectedAt: number): Promise<void> {
  services.stopping.throwIfAborted();
  const community = services.community(id);
  const escalations = community.archive.helpChannels.escalations();
  if (escalations.length > 0 && !community.storage.needsEncoding) {
    await services.runtime.organiserOf(community).catchUp();
    services.stopping.throwIfAborted();
    await Promise.all(escalations.map((escalation) => escalateIn(services, id, escalation, connectedAt)));
  }
}
