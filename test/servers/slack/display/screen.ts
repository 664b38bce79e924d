import { render } from "./render.ts";

/** What the bot has put before people. All its lists change in place, since tests hold on to them. */
export class Screen {
  shown = [];
  reactions = [];
  #lists = [this.shown];

  constructor({ workspace }) {
    this.workspace = workspace;
  }

  /** A further list from which deleted entries vanish. */
  newList() {
    const list = [];
    this.#lists.push(list);
    return list;
  }

  add({ id, channel, thread = null, onlyFor = null, files = [] }, payload) {
    const entry = { id, channel, thread, onlyFor, files };
    this.update(entry, payload);
    this.shown.push(entry);
    return entry;
  }

  find(id) {
    return this.shown.find((entry) => entry.id === id);
  }

  update(entry, payload) {
    Object.assign(entry, render(payload, this.workspace), { raw: payload });
  }

  remove(matches) {
    for (const list of [...this.#lists, this.reactions]) {
      list.splice(0, list.length, ...list.filter((entry) => !matches(entry)));
    }
  }
}
