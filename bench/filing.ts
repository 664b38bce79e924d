import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { groupBy } from "es-toolkit/array";
import Sqlite from "libsql";
import { z } from "zod";
import { archivePath } from "../src/archive/data-folder.ts";
import { mean } from "../src/math/mean.ts";
import { shuffled } from "../src/math/random.ts";
import { discoverTopics } from "../tools/discover-topics/tool.ts";
import { dataPath, readSet } from "./data.ts";
import { points, ratioOf } from "./intervals.ts";
import { type Benchmark, f1Figures } from "./measure.ts";
import { besideRelease, freshFolder, type Program } from "./release.ts";

interface Conversation {
  id: string;
  project: string;
  bug_report: boolean;
  messages: { author: string; text: string }[];
}

const DRAWS = 3;

/** Each message's topic, by its id. Every version of the archive keeps it in the same place. */
function topicsIn(dataDir: string): Map<string, string | null> {
  const sqlite = new Sqlite(archivePath(dataDir, "default"));
  const rows = sqlite.prepare("SELECT id, topic FROM messages JOIN labels USING (seq)").raw().all();
  sqlite.close();
  return new Map(z.array(z.tuple([z.string(), z.string().nullable()])).parse(rows));
}

/** Some conversations' openings are the examples. The others are imported as threads, and returned with their topics. */
function filed(
  program: Program,
  dataDir: string,
  labelOf: (conversation: Conversation) => string,
  { examples, seed }: { examples: number; seed: number },
): { id: string; truth: string; found: (string | null | undefined)[] }[] {
  const groups = groupBy(shuffled(readSet<Conversation>("conversations/gitter.test.jsonl"), seed), labelOf);
  const topics = Object.entries(groups).map(([topic, some]) => ({
    topic,
    examples: some.splice(0, examples).flatMap(({ messages }) => messages[0]?.text ?? []),
  }));
  const rest = Object.values(groups).flat();
  const rows = rest.flatMap(({ id, messages }) =>
    messages.map((message, index) => ({ ...message, id: `${id}/${index}`, thread: `${id}/0` })),
  );
  const [topicsFile, chatFile] = [join(dataDir, "topics.json"), join(dataDir, "chat.json")];
  writeFileSync(topicsFile, JSON.stringify({ topics }));
  writeFileSync(chatFile, JSON.stringify(rows.filter(({ text }) => text.trim() !== "")));
  program.command(dataDir, "topics", "set", topicsFile);
  program.command(dataDir, "import", chatFile);
  const found = topicsIn(dataDir);
  return rest.map((each) => ({
    id: each.id,
    truth: labelOf(each),
    found: each.messages
      .map((_, index) => found.get(`${each.id}/${index}`))
      .filter((topic) => topic !== undefined),
  }));
}

const seeds = Array.from({ length: DRAWS }, (_, seed) => seed);

export const filing: Benchmark = ({ dataDir }) =>
  besideRelease(dataDir, (program, folder) => {
    const byProject = seeds.flatMap((seed) =>
      filed(program, freshFolder(folder), ({ project }) => project, { examples: 10, seed }),
    );
    const shareWhere = (counts: (topic: string | null | undefined, truth: string) => boolean): string =>
      ratioOf(
        Object.values(groupBy(byProject, ({ id }) => id)).map((draws) => {
          const all = draws.flatMap(({ truth, found }) => found.map((topic) => counts(topic, truth)));
          return [all.filter(Boolean).length, all.length];
        }),
      );
    const right = shareWhere((topic, truth) => topic === truth);
    const wrong = shareWhere((topic, truth) => topic !== null && topic !== truth);
    const BUG = "Bug report";
    const byKind = seeds.flatMap((seed) =>
      filed(program, freshFolder(folder), (each) => (each.bug_report ? BUG : "Not a bug report"), {
        examples: 20,
        seed,
      }),
    );
    const tallies = byKind.map(({ truth, found: [topic] }) => ({
      right: Number(truth === BUG && topic === BUG),
      given: Number(topic === BUG),
      expected: Number(truth === BUG),
    }));
    return [
      [`Gitter, ${DRAWS} draws: messages filed under their project; under another`, `${right}; ${wrong}`],
      ...f1Figures("Gitter, bug report or not", tallies),
    ];
  });

/** It prints the names, for somebody to read. */
export const coverage: Benchmark = ({ dataDir }) =>
  besideRelease(dataDir, (program, folder) => {
    program.command(folder, "import", dataPath("chat/irc.test.jsonl"));
    const { clusters } = discoverTopics.output.parse(
      JSON.parse(program.command(folder, "discover", "--json")),
    );
    for (const { topic_name, size, topic_description } of clusters) {
      console.error(`${program.name}: ${topic_name} (${size}): ${topic_description}`);
    }
    program.command(folder, "topics", "adopt", `1-${clusters.length}`, "--replace");
    const share = mean([...topicsIn(folder).values()].map((topic) => topic !== null));
    return [
      ["IRC: clusters; messages with a topic once they are adopted", `${clusters.length}; ${points(share)}`],
    ];
  });
