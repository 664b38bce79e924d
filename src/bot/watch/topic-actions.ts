import type { Channel } from "../../archive/channel-store.ts";
import type { MessageRef } from "../../state/tags.ts";
import { wrongTopicControl } from "../control.ts";
import type { ChatMessage } from "../events.ts";
import { refOf } from "../platform.ts";
import { showControls } from "../requests/controls.ts";
import type { Services } from "../services.ts";

async function sendToTriage(
  services: Services,
  id: string,
  channel: Channel,
  source: MessageRef,
  topic: string,
  triage: string,
): Promise<void> {
  const { platform, runtime } = services;
  // If some readers of the triage channel cannot open the message, post only a link. Its topic and channel
  // name would leak.
  const [isOpenToAll] = await platform.access.readableByAllIn(id, { id: triage, parent: null }, [channel]);
  const item = isOpenToAll
    ? { text: `New in ${topic}`, caption: `#${channel.name}`, source }
    : { text: "New in a restricted channel", source };
  const controls = await showControls(runtime, services.community(id).id, [wrongTopicControl(source)], []);
  await platform.replies.post(triage, { view: { items: [item] }, controls, community: id });
}

/** Does what the moderators have asked for on a message of this topic. One action's failure stops no other. */
export async function actOnTopic(
  services: Services,
  id: string,
  channel: Channel,
  source: MessageRef,
  topic: string,
): Promise<void> {
  const { triage, ...marks } = services.community(id).topics.actions(topic);
  await Promise.all([
    (marks.reaction || marks.tag) && services.platform.messages.mark(source, marks, true),
    triage && triage !== channel.id && sendToTriage(services, id, channel, source, topic, triage),
  ]);
}

/**
 * Does the actions of a new message's conversation, once, on its opening. The topic may become clear only with a later
 * message by the same member. A conversation that opened before `since` gets none.
 */
export async function actOnOpening(
  services: Services,
  id: string,
  message: ChatMessage,
  since: number,
): Promise<void> {
  const community = services.community(id);
  const conversation = await services.runtime
    .organiserOf(community)
    .filedConversationOf({ ...refOf(message), ts: message.ts });
  services.stopping.throwIfAborted();
  const { messages, marks } = community.archive;
  const [lead] = conversation ? messages.get([conversation.lead]) : [];
  if (!conversation || !lead?.topic || lead.member !== message.member.id || (lead.ts ?? 0) < since) {
    return;
  }
  // A reply may be stored before its thread's first message, which is then still to come, or is too old.
  const root = lead.thread === lead.id ? null : lead.thread;
  if (root && !messages.stored({ channel: lead.channel, id: root })) {
    return;
  }
  const hasActions = Object.values(community.topics.actions(lead.topic)).some(Boolean);
  if (hasActions && !marks.on(conversation).some(({ kind }) => kind === "acted")) {
    const { place, channelName } = message;
    const source = { id: lead.id, channel: place.channel, thread: lead.thread, member: message.member.id };
    marks.add({ channel: place.channel, id: lead.id, kind: "acted" });
    await actOnTopic(
      services,
      id,
      { id: place.channel, name: channelName, parent: place.parent },
      source,
      lead.topic,
    );
  }
}
