import { Refusal } from "./refusal.ts";

/** A ts in microseconds, exact where a float would not be. */
export function microseconds(ts) {
  const [seconds, fraction = ""] = ts.split(".");
  return BigInt(seconds + fraction.padEnd(6, "0").slice(0, 6));
}

/** A channel's `kind` is its `channel_type`. Scopes, subscriptions and `types` name it differently. */
export const KINDS = {
  channel: { family: "channels", type: "public_channel" },
  group: { family: "groups", type: "private_channel" },
  im: { family: "im", type: "im" },
  mpim: { family: "mpim", type: "mpim" },
};

export class Workspace {
  id = "T0000000001";
  otherTeam = "T0000000002";
  name = "Winnow Test";
  domain = "winnow-test";
  users = new Map();
  channels = new Map();
  files = new Map();
  #ids = 100;
  #stamps = new Set();
  #latest = 0;

  constructor(app) {
    this.bot = this.addUser(app.name, { bot: true });
    Object.assign(this.bot.profile, { bot_id: app.botId, api_app_id: app.id });
  }

  newId(prefix) {
    return prefix + String(++this.#ids).padStart(10, "0");
  }

  newTs(at) {
    let stamp = at ? at.getTime() * 1000 : Math.max(Date.now() * 1000, this.#latest + 1);
    while (this.#stamps.has(stamp)) {
      stamp++;
    }
    this.#stamps.add(stamp);
    if (!at) {
      this.#latest = stamp;
    }
    return String(stamp).replace(/\d{6}$/, ".$&");
  }

  addUser(name, { moderator = false, guest = false, bot = false, stranger = false, deleted = false }) {
    const user = {
      id: this.newId("U"),
      team_id: stranger ? this.otherTeam : this.id,
      name,
      real_name: name,
      deleted,
      tz: "UTC",
      tz_offset: 0,
      profile: {
        real_name: name,
        display_name: bot ? "" : name,
        ...(bot && { bot_id: this.newId("B"), api_app_id: this.newId("A") }),
      },
      is_admin: moderator,
      is_owner: false,
      is_primary_owner: false,
      is_restricted: guest,
      is_ultra_restricted: false,
      is_bot: bot,
      ...(stranger && { is_stranger: true }),
    };
    this.users.set(user.id, user);
    return user;
  }

  isFullMember(user) {
    return user !== this.bot && !user.is_restricted && !user.is_stranger && !user.deleted;
  }

  addChannel(fields, members) {
    const channel = {
      id: this.newId(fields.kind === "im" ? "D" : "C"),
      created: Math.floor(Date.now() / 1000),
      members: new Set(members),
      messages: new Map(),
      ...fields,
    };
    this.channels.set(channel.id, channel);
    return channel;
  }

  findDm(user) {
    return [...this.channels.values()].find((channel) => channel.kind === "im" && channel.user === user);
  }

  openDm(user) {
    return this.findDm(user) ?? this.addChannel({ kind: "im", user }, [user, this.bot.id]);
  }

  user(id) {
    if (!this.users.has(id)) {
      throw new Refusal("user_not_found", id);
    }
    return this.users.get(id);
  }

  channel(id) {
    if (!this.channels.has(id)) {
      throw new Refusal("channel_not_found", id);
    }
    return this.channels.get(id);
  }

  message(channel, ts) {
    if (!channel.messages.has(ts)) {
      throw new Refusal("message_not_found", ts);
    }
    return channel.messages.get(ts);
  }

  hasBot(channel) {
    return channel.members.has(this.bot.id);
  }

  /** The free plan hides messages after 90 days. */
  isPastLimit({ ts }) {
    return this.isFree && Number(ts) < Date.now() / 1000 - 90 * 86_400;
  }

  isVisible(channel) {
    return channel.kind === "channel" || this.hasBot(channel);
  }

  /** To a bot outside it, a private channel does not exist. */
  visibleChannel(id) {
    const channel = this.channel(id);
    if (!this.isVisible(channel)) {
      throw new Refusal("channel_not_found", id);
    }
    return channel;
  }

  joinedChannel(id) {
    const channel = this.visibleChannel(id);
    if (!this.hasBot(channel)) {
      throw new Refusal("not_in_channel", id);
    }
    return channel;
  }

  oldestFirst(channel) {
    return [...channel.messages.values()].sort((a, b) => Number(microseconds(a.ts) - microseconds(b.ts)));
  }

  replies(channel, ts) {
    return [...channel.messages.values()]
      .filter((message) => message.thread_ts === ts)
      .sort((a, b) => Number(microseconds(a.ts) - microseconds(b.ts)));
  }

  /** The thread that a post with this `thread_ts` lands in. With an unknown one it lands in the channel. */
  threadOf(channel, ts) {
    const message = channel.messages.get(ts);
    return message?.thread_ts ?? message?.ts;
  }

  /** A copy of a message as Slack sends it, with the thread's summary on a parent. */
  describeMessage(channel, message) {
    const replies = this.replies(channel, message.ts);
    const users = [...new Set(replies.map((reply) => reply.user ?? reply.bot_id))];
    const parent = channel.messages.get(message.thread_ts);
    return structuredClone({
      ...message,
      ...(parent && { parent_user_id: parent.user }),
      ...(parent &&
        message.subtype === "thread_broadcast" && { root: this.describeMessage(channel, parent) }),
      ...(replies.length > 0 && {
        thread_ts: message.ts,
        reply_count: replies.length,
        reply_users: users,
        reply_users_count: users.length,
        latest_reply: replies.at(-1).ts,
      }),
    });
  }

  describeChannel(channel) {
    const { id, name, kind, created, user, shared = false } = channel;
    const common = { id, created, is_archived: false, is_im: kind === "im", context_team_id: this.id };
    if (kind === "im") {
      return { ...common, user };
    }
    return {
      ...common,
      name,
      name_normalized: name,
      is_channel: kind !== "mpim",
      is_group: false,
      is_mpim: kind === "mpim",
      is_private: kind !== "channel",
      is_member: this.hasBot(channel),
      is_shared: shared,
      is_ext_shared: shared,
      is_org_shared: false,
      topic: { value: "", creator: "", last_set: 0 },
      purpose: { value: "", creator: "", last_set: 0 },
    };
  }
}
