import { openSample } from "../cli/sample-community.ts";
import { WinnowError } from "../src/errors.ts";
import { packageFile } from "../src/package-file.ts";
import { mean } from "../src/topics/quality.ts";
import { readJsonLines } from "./data.ts";
import { type Benchmark, points } from "./measure.ts";

interface Request {
  /** The thread's messages. The last is the one judged. */
  say: string[];
  tool: string | null;
  /** What each argument must contain. */
  with?: Record<string, string>;
}

/** The requests are model-written, and the agent's prompt was worked out against them. */
export const agent: Benchmark = async (runtime) => {
  const { community } = await openSample(runtime);
  const requests = readJsonLines<Request>(packageFile("bench/requests.jsonl"));
  const outcomes: boolean[] = [];
  for (const [index, { say, tool, with: expected = {} }] of requests.entries()) {
    let isRight = false;
    for (const message of say) {
      const answer = await runtime
        .ask(message, community, { thread: String(index) })
        .catch((error: unknown) => {
          if (!(error instanceof WinnowError)) {
            throw error;
          }
        });
      const has = ([key, part]: [string, string]): boolean =>
        String(answer?.arguments[key]).toLowerCase().includes(part);
      isRight = answer?.tool === tool && Object.entries(expected).every(has);
    }
    outcomes.push(isRight);
  }
  return [[`Agent, ${requests.length} requests: right tool and arguments`, points(mean(outcomes))]];
};
