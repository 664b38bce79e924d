// @module-tag slow
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { attemptImprovement } from "../../src/topics/improve.ts";
import { qualityOf } from "../../src/topics/quality.ts";
import { winnow } from "../cli/winnow.ts";
import { openRuntime, TOPICS, tempFile, tempFolder } from "../fixtures.ts";
import { calls, modelServer } from "../servers/model-server.ts";
import { SUBJECTS, textsOn } from "../subjects.ts";

const topicsFile = (topics) => tempFile("topics.json", JSON.stringify({ topics }));

describe("quality figures", () => {
  it("are those that a count by hand gives", () => {
    const trials = [
      ["a", "a", 0.95],
      ["a", "a", 0.95],
      ["a", "b", 0.95],
      ["b", "b", 0.55],
      [null, "b", 0.75],
      [null, "a", 0.15],
    ];
    const quality = qualityOf(
      trials.map(([topic, given, confidence]) => ({ topic, best: { topic: given, confidence } })),
      ["a", "b", "c"],
    );
    expect(quality).toMatchObject({
      count: 6,
      accuracy: 4 / 6,
      unsure: 2 / 6,
      accuracy_when_sure: 0.5,
      f1: 0.65,
    });
    expect(quality.topics).toEqual([
      { topic: "a", count: 3, precision: 1, recall: 2 / 3, f1: 0.8 },
      { topic: "b", count: 1, precision: 1 / 3, recall: 1, f1: 0.5 },
      { topic: "c", count: 0, precision: null, recall: null, f1: null },
    ]);
    expect(quality.confusions).toEqual([
      { topic: "a", taken_for: "b", count: 1 },
      { topic: null, taken_for: "b", count: 1 },
    ]);
    expect(quality.calibration.error).toBeCloseTo((0.85 + 0.45 + 0.75 + 0.15) / 6);
  });
});

describe("winnow evaluate", () => {
  it("finds a misfiled example by cross-validation, even beside a model-written copy of it", async () => {
    const misfiled = SUBJECTS.guitar[1];
    const topics = [
      {
        topic: "Garden",
        examples: [...SUBJECTS.tomato, misfiled],
        synthetic: { 1: Array.from({ length: 40 }, (_, n) => `${misfiled} ${n}`) },
      },
      { topic: "Music", examples: SUBJECTS.guitar.filter((text) => text !== misfiled) },
    ];
    const { rows } = await winnow(["evaluate", "--json", "--topics", topicsFile(topics)]);
    expect(rows[0].judged_on).toEqual({ examples: 16, corrections: 0, adopted: 0, given: 0 });
    expect(rows[0].confusions).toContainEqual({ topic: "Garden", taken_for: "Music", count: 1 });
  });

  it("judges by a table, and names a row whose label is no topic", async () => {
    const evaluate = (table) =>
      winnow([
        "evaluate",
        "--topics",
        topicsFile(TOPICS),
        "--input",
        tempFile("test.csv", `text,label\n${table}`),
      ]);
    const { stdout } = await evaluate(
      "my parcel is late,shipping\nmy parcel is lost,Billing\nlovely weather,\n",
    );
    expect(stdout).toMatch(/67% right.*Billing +precision -, recall 0% of 1.*Billing taken for Shipping: 1/s);
    expect(await evaluate("hello,Sales")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/line 2: There is no topic "Sales"/),
    });
  });
});

/** A has too few examples for its breadth, so it loses them to B under cross-validation. */
const WEAK = [
  {
    topic: "A",
    examples: [
      "my tomato plants have yellow leaves",
      "my guitar will not stay in tune",
      "how do I castle in chess?",
      "which wool is best for knitting socks?",
      "my sourdough will not rise",
      "what bait do trout like?",
    ],
  },
  { topic: "B", examples: textsOn("refund", "password", "parcel") },
];
const HOBBIES = [
  "the leaves on my tomato seedlings are turning pale",
  "tuning pegs on this guitar slip all the time",
  "what is a good chess opening for black?",
  "I dropped a stitch while knitting a scarf",
  "my bread dough stays flat overnight",
  "where can I go fishing for trout?",
  "is there a cure for blight on garden plants?",
  "which chess piece moves first when castling?",
];

describe("improving", () => {
  const attempt = (write, corrections = []) =>
    attemptImprovement({
      topics: WEAK,
      corrections,
      learns: false,
      batch: 1,
      write,
      encoder: openRuntime().encoder,
    });

  it("shows the writer only misses, and nothing of what judges them", async () => {
    const briefs = [];
    const { before, helps } = await attempt(async (brief) => {
      briefs.push(brief);
      return brief.topic.topic === "A" ? HOBBIES : [];
    });
    const known = briefs[0].classifier.topics.flatMap(({ examples }) => examples);
    expect([known.length, before.count, helps]).toEqual([20, 10, true]);
    expect(briefs[0]).toMatchObject({ topic: { topic: "A" }, count: 10 });
    expect(known).toEqual(
      expect.arrayContaining(briefs.flatMap(({ misses, topic }) => [...misses, ...topic.examples])),
    );
  });

  it("does not keep a batch that harms", async () => {
    const { helps, written } = await attempt(async ({ topic }) =>
      topic.topic === "A" ? WEAK[1].examples.map((text) => `${text}, sadly`) : [],
    );
    expect([helps, written.get("A").length > 0]).toEqual([false, true]);
  });

  it("keeps a batch apart from the real examples, writes it again on an instruction, and removes it", async () => {
    const model = await modelServer(({ messages }) => {
      const isWeak = messages.at(-1).content.startsWith("Topic: A");
      return calls("write_messages", {
        messages: isWeak
          ? [WEAK[0].examples[0], "my parcel has gone missing again", ...HOBBIES.slice(0, 6)]
          : [],
      });
    });
    const options = { cwd: tempFolder(), env: { LLM_API_URL: model.url } };
    const json = async (...args) => (await winnow([...args, "--json"], options)).rows[0];
    await json("topics", "set", topicsFile(WEAK));
    const first = await json("improve");
    expect(first).toMatchObject({ batch: 1, outcome: "kept" });
    const { topics } = await json("topics", "list");
    expect(topics[0]).toEqual({ ...WEAK[0], synthetic: { 1: first.written.A } });
    expect(first.written.A).not.toContain("my parcel has gone missing again");
    expect(await json("topics", "set", topicsFile(topics))).toEqual({ topics });

    expect(await json("improve", "--redo", "1", "--instruction", "shorter, no greetings")).toMatchObject({
      batch: 1,
    });
    expect(model.requests.at(-1).messages.at(-1).content).toContain("shorter, no greetings");
    await json("improve", "--remove", "1");
    expect(await json("topics", "list")).toEqual({ topics: WEAK });
    expect((await winnow(["improve", "--remove", "1"], options)).stderr).toMatch(/no batch 1/);

    await winnow(["improve", "--topics", topicsFile(WEAK), "--output", "better.yaml"], options);
    expect(parse(readFileSync(join(options.cwd, "better.yaml"), "utf8")).topics).toEqual(topics);
  });

  it.each([
    [["--topics", "t.json"], 2, /--output or --json/],
    [["--output", "missing/better.yaml"], 1, /Cannot write missing/],
    [["--json", "--topics", topicsFile(["Billing", "Login"])], 1, /too few examples/],
  ])("says what is wrong with %j", async (args, status, problem) => {
    expect(await winnow(["improve", ...args])).toMatchObject({
      status,
      stderr: expect.stringMatching(problem),
    });
  });
});

describe("winnow generate --triplets", () => {
  const SENTENCE = "The museum closed after a pipe burst.";
  const round = (fitting, wrong) => calls("write_descriptions", { fitting, wrong });

  it("prints five rows a round, and asks again for what was repeated, too short or fitting after all", async () => {
    const model = await modelServer(
      round(
        [SUBJECTS.tomato[0], SUBJECTS.tomato[0], "short", SENTENCE],
        ["A museum that closed after a pipe burst", ...SUBJECTS.refund.slice(0, 4)],
      ),
      round(SUBJECTS.tomato, SUBJECTS.refund),
      round(SUBJECTS.guitar, SUBJECTS.parcel),
    );
    const { stdout } = await winnow(["generate", "--triplets", "--abstract"], {
      stdin: SENTENCE,
      env: { LLM_API_URL: model.url },
    });
    const rows = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(rows.map(Object.keys)).toEqual(Array(10).fill(["anchor", "positive", "negative"]));
    expect(rows.map(({ positive }) => positive).sort()).toEqual(
      [...SUBJECTS.tomato.slice(0, 5), ...SUBJECTS.guitar.slice(0, 5)].sort(),
    );
    expect(textsOn("refund", "parcel")).toEqual(expect.arrayContaining(rows.map(({ negative }) => negative)));
    expect(model.requests[0].tools[0].function.parameters.properties.wrong).toMatchObject({
      minItems: 5,
      maxItems: 5,
    });
    expect(model.requests.map(({ messages }) => /abstract/.test(messages[0].content))).toEqual([
      false,
      false,
      true,
    ]);
  });

  it("prints no row for a sentence that fails", async () => {
    const model = await modelServer(round([], []));
    expect(
      await winnow(["generate", "--triplets", SENTENCE], { env: { LLM_API_URL: model.url } }),
    ).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("could not write 5") });
  });
});
