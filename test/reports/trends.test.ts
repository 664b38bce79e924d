import { expect, it } from "vitest";
import { WEEK_MS } from "../../src/base/durations.ts";
import { trendsIn } from "../../src/reports/trends.ts";

/** An archive with so many messages of each topic in each week. */
function weekly(topics) {
  const weeks = Object.values(topics)[0].length;
  return {
    span: () => ({ first: 0, last: weeks * WEEK_MS - 1 }),
    countsByTopic: ({ since }) =>
      new Map(Object.entries(topics).map(([topic, counts]) => [topic, counts[since / WEEK_MS]])),
  };
}

const STEADY = [50, 50, 50, 50, 50, 50, 50, 50];

it.each([
  ["a surge", [4, 5, 3, 4, 6, 4, 5, 25], STEADY, true],
  ["a topic that is new", [0, 0, 0, 0, 0, 0, 0, 9], STEADY, true],
  ["a surge after a gap in the archive", [4, 5, 3, 4, 0, 0, 0, 25], [50, 50, 50, 50, 0, 0, 0, 50], true],
  ["chance", [4, 5, 3, 4, 6, 4, 5, 8], STEADY, false],
  ["a handful", [0, 0, 0, 0, 0, 0, 0, 3], STEADY, false],
  ["a busy week for every topic", [10, 10, 10, 10, 10, 10, 10, 30], [50, 50, 50, 50, 50, 50, 50, 150], false],
  ["a peak such as it has had before", [2, 30, 1, 2, 3, 1, 2, 25], STEADY, false],
])("tells whether %s is a rise", async (_, own, others, isRising) => {
  const { topics } = await trendsIn(weekly({ own, others }), {});
  expect(topics.find(({ topic }) => topic === "own")).toMatchObject({ counts: own, isRising });
});
