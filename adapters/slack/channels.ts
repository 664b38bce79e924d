import type { WebClient } from "@slack/web-api";
import type { Channel } from "../../src/archive/channel-store.ts";
import { WinnowError } from "../../src/base/errors.ts";
import { unless } from "./api.ts";
import type { Directory } from "./directory.ts";

export async function findChannel(directory: Directory, idOrName: string): Promise<Channel | undefined> {
  const isId = /^[CDG][A-Z0-9]{6,}$/.test(idOrName);
  const found = await (isId ? directory.channel(idOrName) : directory.channelCalled(idOrName.toLowerCase()));
  return found && found.kind !== "direct" ? { id: found.id, name: found.name, parent: null } : undefined;
}

export async function enterChannel(
  client: WebClient,
  directory: Directory,
  { id, name }: Channel,
): Promise<void> {
  if ((await directory.channel(id))?.hasBot) {
    return;
  }
  const refusals = [
    "channel_not_found",
    "is_archived",
    "method_not_supported_for_channel_type",
    "restricted_action",
  ];
  if (await unless(refusals, client.conversations.join({ channel: id }))) {
    return;
  }
  throw new WinnowError(
    "invalid_input",
    `I cannot join #${name}. Use /invite @Winnow there, then try again.`,
  );
}
