import { WinnowError } from "../base/errors.ts";

/** Whom a piece of work is for. */
export interface JobOwner {
  /** A member who waits for an answer goes ahead of every batch. */
  priority: "member" | "batch";
  community?: string;
  member?: string;
}

export const BATCH: JobOwner = { priority: "batch" };

/** How many members may be waiting. Batches are not limited here: their callers bound them. */
export interface Capacity {
  inCommunity: number;
  inAll: number;
}

interface Waiter {
  group: unknown;
  resolve(leave: () => void): void;
  reject(error: unknown): void;
}

/** The waiters by community, then by member. Each map is in round-robin order. */
type Communities = Map<string | undefined, Map<string | undefined, Set<Waiter>>>;

/** One round-robin step: returns the first entry's value, and moves that entry to the back. */
function rotate<Key, Value>(turns: Map<Key, Value>): Value | undefined {
  const [first] = turns;
  if (first) {
    turns.delete(first[0]);
    turns.set(...first);
  }
  return first?.[1];
}

/** A fair queue for a few slots. Communities take turns, and within each its members do. */
export class FairQueue {
  readonly #waiting: Record<JobOwner["priority"], Communities> = { member: new Map(), batch: new Map() };
  readonly #capacity: Capacity | undefined;
  #freeSlots: number;

  constructor(slots: number, capacity?: Capacity) {
    this.#freeSlots = slots;
    this.#capacity = capacity;
  }

  /** Waits for a slot, and gives the function that frees it. Calling that again does nothing. */
  async enter(owner: JobOwner, signal?: AbortSignal, group?: unknown): Promise<() => void> {
    signal?.throwIfAborted();
    this.#checkCapacity(owner);
    const communities = this.#waiting[owner.priority];
    const members = communities.get(owner.community) ?? new Map<string | undefined, Set<Waiter>>();
    const waiters = members.get(owner.member) ?? new Set();
    communities.set(owner.community, members.set(owner.member, waiters));

    return new Promise((resolve, reject) => {
      const after =
        <T>(settle: (outcome: T) => void) =>
        (outcome: T): void => {
          signal?.removeEventListener("abort", cancel);
          waiters.delete(waiter);
          if (waiters.size === 0 && members.delete(owner.member) && members.size === 0) {
            communities.delete(owner.community);
          }
          settle(outcome);
        };
      const waiter: Waiter = { group, resolve: after(resolve), reject: after(reject) };
      const cancel = (): void => waiter.reject(signal?.reason);
      signal?.addEventListener("abort", cancel);
      waiters.add(waiter);
      this.#admit();
    });
  }

  /** Rejects every waiter of the group at once, so that each need not discover the same outage in turn. */
  dismiss(error: unknown, group?: unknown): void {
    const waiters = Object.values(this.#waiting)
      .flatMap((communities) => [...communities.values()])
      .flatMap((members) => [...members.values()])
      .flatMap((ofMember) => [...ofMember]);
    for (const waiter of waiters.filter((each) => each.group === group)) {
      waiter.reject(error);
    }
  }

  #checkCapacity({ priority, community, member }: JobOwner): void {
    const communities = this.#waiting.member;
    const members = communities.get(community);
    if (!this.#capacity || priority === "batch" || members?.has(member)) {
      return;
    }
    const inAll = [...communities.values()].reduce((sum, { size }) => sum + size, 0);
    // However full the queue is, a community with nobody waiting may add one member.
    if (members && (members.size >= this.#capacity.inCommunity || inAll >= this.#capacity.inAll)) {
      throw new WinnowError("busy", "Too many people are waiting for me just now. Try again in a minute.");
    }
  }

  #next(): Waiter | undefined {
    const members = rotate(this.#waiting.member) ?? rotate(this.#waiting.batch);
    const [waiter] = (members && rotate(members)) ?? [];
    return waiter;
  }

  #admit(): void {
    const waiter = this.#freeSlots > 0 ? this.#next() : undefined;
    if (!waiter) {
      return;
    }
    this.#freeSlots--;
    let hasLeft = false;
    waiter.resolve(() => {
      if (!hasLeft) {
        hasLeft = true;
        this.#freeSlots++;
        this.#admit();
      }
    });
  }
}
