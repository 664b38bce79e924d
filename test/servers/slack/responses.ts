import { randomUUID } from "node:crypto";
import { checkMessage } from "./display/limits.ts";
import { Refusal, Violation } from "./refusal.ts";

// https://docs.slack.dev/interactivity/handling-user-interaction
const MAX_POSTS = 5;
const LIFETIME = 30 * 60_000;

const isTrue = (value) => value === true || value === "true";

/** Answers to interactions, by `response_url` or in an ack. Neither needs the bot to be in the channel. */
export class Responses {
  #byPath = new Map();

  constructor({ app, origin, posts, screen }) {
    Object.assign(this, { app, origin, posts, screen });
  }

  /** `pressed` is the entry whose control was used. */
  open({ user, channel, pressed }) {
    const path = `/response/${randomUUID()}`;
    const shown = this.screen.newList();
    const response = { url: this.origin + path, user, channel, pressed, shown, posts: 0, opened: Date.now() };
    this.#byPath.set(path, response);
    return response;
  }

  receive({ path, body }) {
    const response = this.#byPath.get(path);
    if (!response) {
      throw new Violation("invalid_url", undefined, {}, 404);
    }
    if (!this.app.installed) {
      throw new Refusal("invalid_token", undefined, {}, 403);
    }
    if (Date.now() - response.opened > LIFETIME) {
      throw new Violation("expired_url", undefined, {}, 404);
    }
    if (++response.posts > MAX_POSTS) {
      throw new Violation("used_url", `over ${MAX_POSTS} posts`, {}, 404);
    }
    if (typeof body !== "object" || body === null) {
      throw new Violation("invalid_payload");
    }
    this.#apply(response, body);
    return { json: { ok: true } };
  }

  /** Shows the message in a slash command's ack, if it holds one. */
  acknowledge(response, body) {
    const payload = typeof body === "string" ? { text: body } : body;
    if (payload?.text || payload?.blocks || payload?.attachments) {
      this.#post(response, payload);
    }
  }

  #apply(response, payload) {
    // A command or shortcut has no original, whatever it has posted here (slackapi/bolt-js#2287).
    const original = response.pressed;
    const exists = this.screen.shown.includes(original);
    if (isTrue(payload.delete_original)) {
      if (exists) {
        this.posts.remove(original);
      }
      if (payload.text || payload.blocks) {
        this.#post(response, payload);
      }
      return;
    }
    // After a press, Slack replaces the message unless told not to.
    if (exists && isTrue(payload.replace_original ?? Boolean(response.pressed))) {
      checkMessage(payload);
      this.posts.replace(original, payload);
      if (!response.shown.includes(original)) {
        response.shown.push(original);
      }
    } else {
      this.#post(response, payload);
    }
  }

  #post({ channel, user, shown }, payload) {
    const { response_type = "ephemeral" } = payload;
    if (!["ephemeral", "in_channel"].includes(response_type)) {
      throw new Violation("invalid_response_type");
    }
    checkMessage(payload);
    if (channel.deleted) {
      throw new Refusal("channel_not_found", undefined, {}, 404);
    }
    const entry =
      response_type === "in_channel"
        ? this.posts.post(channel, payload, { viaResponse: true })
        : this.posts.whisper(channel, user, payload);
    shown.push(entry);
    return entry;
  }
}
