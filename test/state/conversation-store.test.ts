import { join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { CONVERSATION_TTL_MS, MOST_TURNS } from "../../src/state/conversation-store.ts";
import { SqliteConversationStore } from "../../src/state/sqlite-conversation-store.ts";
import { later, tempFolder } from "../fixtures.ts";

const turn = (request) => ({
  request,
  call: { name: "reply", arguments: { text: "ok" } },
  material: {},
  texts: [request],
});

afterEach(() => void vi.useRealTimers());

describe("conversations in SQLite", () => {
  function open(path = join(tempFolder(), "state.sqlite")) {
    const store = new SqliteConversationStore(path);
    later(() => store.close());
    return store;
  }

  it("keep each thread's latest turns, in order, across a restart", async () => {
    const path = join(tempFolder(), "state.sqlite");
    const store = open(path);
    const turns = Array.from({ length: MOST_TURNS + 2 }, (_, index) => turn(`turn ${index}`));
    await store.append("other", turn("elsewhere"));
    for (const each of turns) await store.append("thread", each);
    await store.close();
    expect(await open(path).history("thread")).toEqual(turns.slice(2));
    expect(await open(path).history("other")).toEqual([turn("elsewhere")]);
  });

  it("are forgotten a day after the last message", async () => {
    const store = open();
    await store.append("thread", turn("first"));
    vi.setSystemTime(Date.now() + CONVERSATION_TTL_MS - 5000);
    await store.append("thread", turn("second"));
    vi.setSystemTime(Date.now() + 10_000);
    expect(await store.history("thread")).toHaveLength(2);
    vi.setSystemTime(Date.now() + CONVERSATION_TTL_MS);
    expect(await store.history("thread")).toEqual([]);
  });
});
