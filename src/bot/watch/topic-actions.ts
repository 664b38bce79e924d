import type { Channel } from "../../archive/channel-store.ts";
import type { MessageRef } from "../../state/tags.ts";
import { wrongTopicControl } from "../control.ts";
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
