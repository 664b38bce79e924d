import { expect, it } from "vitest";
import { FairQueue } from "../../src/work/fair-queue.ts";

const member = (community, id) => ({ priority: "member", community, member: id });
const batch = { priority: "batch" };

/** The order in which the claims get a slot that was taken when they came. */
async function orderOf(claims) {
  const queue = new FairQueue(1);
  const leave = await queue.enter(batch);
  const order = [];
  const all = Object.entries(claims).map(async ([name, owner]) => {
    const leave = await queue.enter(owner);
    order.push(name);
    leave();
  });
  leave();
  await Promise.all(all);
  return order.join(" ");
}

it("lets a member go ahead of every batch", async () => {
  expect(await orderOf({ row1: batch, row2: batch, ana: member("a", "ana") })).toBe("ana row1 row2");
});

it("lets neither a member nor a community starve the others", async () => {
  const [ana, bo, cy] = [member("a", "ana"), member("a", "bo"), member("b", "cy")];
  expect(await orderOf({ ana1: ana, ana2: ana, ana3: ana, bo: bo, cy1: cy, cy2: cy })).toBe(
    "ana1 cy1 bo cy2 ana2 ana3",
  );
});

it("refuses another member when it is full, but no batch, and no community that has nobody waiting", async () => {
  const queue = new FairQueue(0, { inCommunity: 2, inAll: 3 });
  const outcomeOf = (owner) =>
    Promise.race([
      queue.enter(owner).catch(({ code }) => code),
      new Promise((done) => setImmediate(done, "waits")),
    ]);
  const claims = [
    ["a", "1"],
    ["a", "2"],
    ["a", "3"],
    ["a", "1"],
    ["b", "1"],
    ["b", "2"],
    ["c", "1"],
  ].map((each) => member(...each));
  expect(await Promise.all([...claims, batch].map(outcomeOf))).toEqual([
    "waits",
    "waits",
    "busy",
    "waits",
    "waits",
    "busy",
    "waits",
    "waits",
  ]);
});

it("gives a cancelled place to the next, and frees a slot only once", async () => {
  const queue = new FairQueue(1, { inCommunity: 1, inAll: 1 });
  const leave = await queue.enter(batch);
  const cancel = new AbortController();
  const cancelled = queue.enter(member("a", "ana"), cancel.signal);
  cancel.abort(new Error("gone"));
  await expect(cancelled).rejects.toThrow("gone");

  const [next, last] = [queue.enter(member("a", "bo")), queue.enter(batch)];
  leave();
  leave();
  await next;
  queue.dismiss(new Error("closed"));
  await expect(last).rejects.toThrow("closed");
});

it("dismisses only those who wait through one owner", async () => {
  const queue = new FairQueue(1);
  const leave = await queue.enter(batch);
  const [broken, healthy] = ["broken", "healthy"].map((owner) => queue.enter(batch, undefined, owner));
  queue.dismiss(new Error("down"), "broken");
  await expect(broken).rejects.toThrow("down");
  leave();
  await expect(healthy).resolves.toBeTypeOf("function");
});
