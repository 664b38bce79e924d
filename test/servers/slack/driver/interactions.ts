import { randomUUID } from "node:crypto";
import { ACK_DEADLINE } from "../delivery/events.ts";
import { BARE_URL, escapeText, linkNames } from "../display/mrkdwn.ts";
import { controlsOf } from "../display/render.ts";
import { Violation } from "../refusal.ts";

const CHANNEL_NAMES = { im: "directmessage", group: "privategroup" };

function typeOption([key, value]) {
  if (typeof value === "object") {
    throw new Error(`A slash command cannot carry a file (${key}).`);
  }
  return typeof value === "boolean" ? `${key}:${value}` : `${key}:"${value}"`;
}

/** Only with `should_escape` do names and addresses become sequences. */
function commandText(typed, { should_escape }, workspace) {
  const text = escapeText(typed);
  if (!should_escape) {
    return text;
  }
  const link = (url) => (url.startsWith("www.") ? `<http://${url}|${url}>` : `<${url}>`);
  return text
    .split(new RegExp(`(${BARE_URL.source})`, "u"))
    .map((part, index) => (index % 2 ? link(part) : linkNames(part, workspace)))
    .join("");
}

/** Sends an interaction, which Slack never retries. */
function dispatch({ app, transport, responses, violations }, type, payload, response) {
  const name = payload.command ?? payload.type;
  if (!app.installed) {
    throw new Error(`${name}: the app is not installed.`);
  }
  const sent = { ...payload, api_app_id: app.id, response_url: response.url, trigger_id: randomUUID() };
  const onAck = (elapsed, body) => {
    if (type !== "slash_commands" || elapsed > ACK_DEADLINE) {
      return;
    }
    try {
      responses.acknowledge(response, body);
    } catch (error) {
      if (error instanceof Violation) {
        violations.push(`${name} ack: ${error.message}`);
      }
    }
  };
  const acknowledged = transport.deliver(type, sent, { onAck }).then(({ outcome, elapsed }) => {
    if (outcome === "acked") {
      return elapsed;
    }
    if (outcome === "timeout") {
      violations.push(`${name}: no ack within ${ACK_DEADLINE} ms`);
    }
    if (outcome === "http_error") {
      violations.push(`${name}: answered with an HTTP error`);
    }
    throw new Error(`${name} was not acknowledged: ${outcome}`);
  });
  // Many tests never look at the ack.
  acknowledged.catch(() => {});
  return { acknowledged, shown: response.shown };
}

/** Slash commands, message shortcuts and presses. */
export function interactionDriver(slack) {
  const { app, workspace, responses, screen } = slack;
  const channelOf = (member, id) => (id === "dm" ? workspace.openDm(member) : workspace.channel(id));
  const nameOf = (channel) => CHANNEL_NAMES[channel.kind] ?? channel.name;

  function interact(member, channel, payload, pressed) {
    if (!app.interactive) {
      throw new Error("The manifest does not enable interactivity.");
    }
    const { id, name, team_id } = workspace.user(member);
    const source = {
      user: { id, name, username: name, team_id },
      team: { id: workspace.id, domain: workspace.domain },
      channel: { id: channel.id, name: nameOf(channel) },
      enterprise: null,
      is_enterprise_install: false,
    };
    return dispatch(
      slack,
      "interactive",
      { ...payload, ...source },
      responses.open({ user: id, channel, pressed }),
    );
  }

  /** `typed` may start with the command. Without one it goes to the manifest's first. */
  async function slash(member, channelId, typed) {
    const [, name = app.commands[0]?.command, rest] = typed.match(/^(\/\S+)?\s*(.*)$/s);
    const command = app.commands.find((each) => each.command === name);
    if (!command) {
      throw new Error(`The manifest has no slash command ${name ?? "at all"}.`);
    }
    const channel = channelOf(member, channelId);
    const payload = {
      command: name,
      text: commandText(rest.trimEnd(), command, workspace),
      team_id: workspace.id,
      team_domain: workspace.domain,
      channel_id: channel.id,
      channel_name: nameOf(channel),
      user_id: member,
      user_name: workspace.user(member).name,
      is_enterprise_install: "false",
    };
    return dispatch(slack, "slash_commands", payload, responses.open({ user: member, channel }));
  }

  return {
    slash,

    async command(member, channel, path, options = {}) {
      const given = Object.entries(options).filter(([, value]) => value !== undefined);
      return slash(member, channel, ["/winnow", path, ...given.map(typeOption)].join(" "));
    },

    async action(member, channelId, id, label) {
      const shortcut = app.shortcuts.find(({ name, type }) => name === label && type === "message");
      if (!shortcut) {
        throw new Error(`The manifest has no message shortcut "${label}".`);
      }
      const channel = channelOf(member, channelId);
      return interact(member, channel, {
        type: "message_action",
        callback_id: shortcut.callback_id,
        action_ts: workspace.newTs(),
        message_ts: id,
        message: workspace.describeMessage(channel, workspace.message(channel, id)),
      });
    },

    async press(member, { id }, label, typed) {
      const entry = screen.find(id);
      if (!entry || (entry.onlyFor ?? member) !== member) {
        throw new Error(`${member} cannot see that message.`);
      }
      const control = controlsOf(entry.raw).find((each) => each.label === label);
      if (!control) {
        throw new Error(`No control "${label}" (there are: ${entry.controls.join(", ")}).`);
      }
      const { block, element, option } = control;
      const channel = workspace.channel(entry.channel);
      const action = {
        type: element.type,
        block_id: block.block_id ?? workspace.newId("b"),
        action_id: element.action_id ?? workspace.newId("a"),
        action_ts: workspace.newTs(),
        ...(option ? { selected_option: option } : { text: element.text, value: typed ?? element.value }),
      };
      const payload = {
        type: "block_actions",
        actions: [action],
        state: { values: {} },
        container: {
          type: "message",
          message_ts: id,
          channel_id: channel.id,
          is_ephemeral: entry.onlyFor !== null,
          ...(entry.thread && { thread_ts: entry.thread }),
        },
        // Slack does not keep an ephemeral message, so it cannot send it back.
        ...(!entry.onlyFor && {
          message: workspace.describeMessage(channel, workspace.message(channel, id)),
        }),
      };
      return interact(member, channel, payload, entry);
    },
  };
}
