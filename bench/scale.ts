import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { archivePath } from "../src/archive/data-folder.ts";
import { ArchiveReader } from "../src/archive/reader.ts";
import { seededRandom, spread } from "../src/math/random.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { runTool } from "../src/tool/tool.ts";
import { searchMessages } from "../tools/search-messages/tool.ts";
import { readSet } from "./data.ts";
import type { Benchmark, Figure } from "./measure.ts";
import { measureCommand } from "./processes.ts";

const SIZES = [40_000, 400_000];
const QUERIES = 100;

/** Each is the start of one chat message and the end of another, so that few are alike and all need encoding. */
export function chatOf(size: number): string {
  const rows = readSet<{ text: string; channel: string; author: string }>("chat/irc.test.jsonl");
  const random = seededRandom(size);
  const lines = Array.from({ length: size }, (_, id) => {
    const [row, other] = [rows[id % rows.length], rows[Math.floor(random() * rows.length)]];
    const [start = [], end = []] = [row, other].map((each) => each?.text.split(" "));
    const text = [
      ...start.slice(0, Math.ceil(start.length * 0.7)),
      ...end.slice(Math.floor(end.length * 0.7)),
    ].join(" ");
    return JSON.stringify({
      id,
      text,
      channel: row?.channel,
      author: row?.author,
      ts: 1_600_000_000 + 60 * id,
    });
  });
  return lines.join("\n");
}

/** As a member searches, who may see all channels but one. The first search reads the sketches into memory. */
async function searchTimes(runtime: Runtime, id: string): Promise<string> {
  const community = runtime.openCommunity(id);
  const readArchive = async (): Promise<ArchiveReader> => {
    const channels = community.archive.channels
      .withMessages()
      .flatMap(({ id }) => (id === "stripe" ? [] : id));
    return new ArchiveReader(community.archive, { channels, withoutRequests: true });
  };
  const times: number[] = [];
  for (const { text: query } of spread(readSet("classify/askubuntu-intents.train.jsonl"), QUERIES + 1)) {
    const started = performance.now();
    await runTool(searchMessages, { query, expand: false }, { ...runtime.context(community), readArchive });
    times.push(performance.now() - started);
  }
  const [first, ...rest] = times;
  rest.sort((a, b) => a - b);
  return [rest[rest.length >> 1], rest[Math.floor(0.95 * rest.length)], first]
    .map((ms) => ms?.toFixed(0))
    .join(", ");
}

export const scale: Benchmark = async (runtime) => {
  const figures: Figure[] = [];
  for (const size of SIZES) {
    const [id, file] = [`scale-${size}`, join(runtime.dataDir, "chat.jsonl")];
    const command = async (...args: string[]): Promise<Figure> => {
      const { seconds, megabytes } = await measureCommand([...args, "--community", id]);
      return [
        `${size} messages, ${args[0]}: seconds, peak MB`,
        `${seconds.toFixed(1)}, ${megabytes.toFixed(0)}`,
      ];
    };
    writeFileSync(file, chatOf(size));
    figures.push(
      await command("import", file),
      [`${size} messages: archive, MB`, (statSync(archivePath(runtime.dataDir, id)).size / 1e6).toFixed(0)],
      await command("search", "wifi driver", "--no-expand"),
      [
        `${size} messages, search in a running bot: median, 95th percentile and first, ms`,
        await searchTimes(runtime, id),
      ],
      await command("discover", "--clusters", "20"),
    );
  }
  return figures;
};
