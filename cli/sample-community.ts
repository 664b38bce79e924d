import { z } from "zod";
import { checkMessage } from "../src/archive/message.ts";
import { DAY_MS } from "../src/base/durations.ts";
import { packageFile } from "../src/base/package-file.ts";
import type { Community } from "../src/community/community.ts";
import { readDocument } from "../src/files/document.ts";
import type { Runtime } from "../src/runtime/runtime.ts";
import { checkTopics } from "../src/topics/topic.ts";

const sampleSchema = z.object({
  about: z.string(),
  suggestions: z.array(z.string()),
  topics: z.unknown(),
  messages: z.array(z.tuple([z.number(), z.string(), z.string(), z.string(), z.number().optional()])),
});

export interface Sample {
  community: Community;
  about: string;
  suggestions: string[];
}

/** Built in memory at each start, so that its dates are recent and it never mixes with real messages. */
export async function openSample(runtime: Runtime): Promise<Sample> {
  const path = packageFile("data/sample-community.yaml");
  const { about, suggestions, topics, messages } = sampleSchema.parse(readDocument(path));
  const community = runtime.openCommunity("sample", { topics: checkTopics(topics, path), inMemory: true });
  await community.ingester.add(
    messages.map(([daysAgo, channel, author, text, back], id) =>
      checkMessage({
        id,
        channel,
        author,
        text,
        ts: Date.now() - daysAgo * DAY_MS,
        reply_to: back && id - back,
      }),
    ),
  );
  return { community, about, suggestions };
}
