import { randomUUID } from "node:crypto";

export const CHANNEL = { text: 0, dm: 1, publicThread: 11, privateThread: 12, forum: 15 };
export const MESSAGE = { plain: 0, reply: 19, slashAnswer: 20, threadStarter: 21, menuAnswer: 23 };
export const FLAG = { suppressEmbeds: 4, hasThread: 32, ephemeral: 64, loading: 128, componentsV2: 1 << 15 };
export const INTERACTION = { command: 2, component: 3, autocomplete: 4, modal: 5 };

/** People, guilds and channels date from here, so that no backdated message is older than its channel. */
export const LONG_AGO = new Date("2016-01-01T00:00:00Z");

// https://docs.discord.com/developers/reference#snowflakes
const EPOCH = 1_420_070_400_000;
let increment = 0n;

export function snowflake(at = new Date()) {
  increment += 1n;
  return String((BigInt(at.getTime() - EPOCH) << 22n) + increment);
}

export const timeOf = (id) => new Date(Number(BigInt(id) >> 22n) + EPOCH);
export const compareIds = (a, b) => Number(BigInt(a) - BigInt(b));

export function createState(intents) {
  const bot = { id: snowflake(LONG_AGO), name: "Winnow", bot: true };
  return {
    bot,
    token: `loopback.${randomUUID()}`,
    origin: "",
    /** The switches for privileged intents in the developer portal. */
    intents: { messageContent: true, members: false, presences: false, ...intents },
    users: new Map([[bot.id, bot]]),
    guilds: new Map(),
    channels: new Map(),
    messages: new Map(),
    attachments: new Map(),
    signingKey: randomUUID(),
    interactions: new Map(),
    sessions: new Map(),
    identifies: 0,
    commands: [],
    failures: [],
    pageSize: undefined,
    shown: [],
    reactions: [],
    typing: [],
    requests: [],
    violations: [],
  };
}

export function createChannel(state, fields) {
  const channel = { id: snowflake(LONG_AGO), messages: new Map(), overwrites: new Map(), ...fields };
  state.channels.set(channel.id, channel);
  return channel;
}

export const channelsOf = (state, guild) =>
  [...state.channels.values()].filter((channel) => channel.guild === guild && !channel.parent);

export const threadsOf = (state, guild) =>
  [...state.channels.values()].filter((channel) => channel.guild === guild && channel.parent);

/** Where the driver says something is: a public thread is a part of its parent channel. */
export const placeOf = (channel) =>
  channel.type === CHANNEL.publicThread
    ? { channel: channel.parent.id, thread: channel.id }
    : { channel: channel.id, thread: null };

/** Looks up an id that a test passed to the driver. */
export function known(map, id, kind) {
  if (!map.has(id)) {
    throw new Error(`The Discord server has no ${kind} ${id}.`);
  }
  return map.get(id);
}

/** Removes in place, because tests hold on to these lists. */
export function removeWhere(list, matches) {
  list.splice(0, list.length, ...list.filter((item) => !matches(item)));
}
