// The web addresses of messages. An imported message may have ids of any kind, which must not become part of one.

interface Linkable {
  id: string;
  channel: string;
  thread: string | null;
}

export function discordLink(server: string, { id, channel, thread }: Linkable): string | undefined {
  const path = [server, thread ?? channel, id];
  return path.every((part) => /^\d+$/.test(part))
    ? `https://discord.com/channels/${path.join("/")}`
    : undefined;
}

/** `workspace` is the workspace's address, with its closing slash. */
export function slackLink(workspace: string, { id, channel, thread }: Linkable): string | undefined {
  if (!/^[A-Z\d.]+$/.test(id + channel + (thread ?? ""))) {
    return undefined;
  }
  const inThread = thread ? `?thread_ts=${thread}&cid=${channel}` : "";
  return `${workspace}archives/${channel}/p${id.replace(".", "")}${inThread}`;
}

/** For a reader outside chat. Only the archive of a server or a workspace tells where its messages are. */
export function linkIn(community: string, message: Linkable): string | undefined {
  const [, platform, id = ""] = community.match(/^(discord|slack)-(.+)$/) ?? [];
  // Slack sends this address on to the workspace that the reader is signed in to.
  return platform === "slack"
    ? slackLink("https://slack.com/", message)
    : platform && discordLink(id, message);
}

/** The message that a link from "Copy link" leads to. On Discord, `place` may be a thread. */
export function readMessageLink(link: string): { place: string; id: string } | undefined {
  const [, place, id] = link.match(/\/channels\/\d+\/(\d+)\/(\d+)/) ?? [];
  const [, channel, seconds, micros] = link.match(/\/archives\/([A-Z\d]+)\/p(\d{10})(\d{6})/) ?? [];
  return place && id ? { place, id } : channel ? { place: channel, id: `${seconds}.${micros}` } : undefined;
}
