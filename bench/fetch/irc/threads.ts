import type { Link } from "./log.ts";

/** For each linked line among `lines`, the first of `lines` in its conversation. Links may pass through other lines. */
export function threadsOf(lines: number[], links: Link[]): Map<number, number> {
  const conversations = new Map<number, Set<number>>();
  for (const link of links) {
    const joined = new Set(link.flatMap((line) => [...(conversations.get(line) ?? [line])]));
    for (const line of joined) {
      conversations.set(line, joined);
    }
  }
  const firsts = new Map<Set<number>, number>();
  const threads = new Map<number, number>();
  for (const line of lines) {
    const conversation = conversations.get(line);
    if (conversation) {
      const first = firsts.get(conversation) ?? line;
      firsts.set(conversation, first);
      threads.set(line, first);
    }
  }
  return threads;
}
