// @module-tag slow
import { describe, expect, it } from "vitest";
import { clusterCorpus } from "../../src/discovery/cluster.ts";
import { corpusOfRows } from "../../src/discovery/corpus.ts";
import { shuffled } from "../../src/math/random.ts";
import { winnow as run } from "../cli/winnow.ts";
import { openRuntime, openWinnow, tempFile, tempFolder } from "../fixtures.ts";
import { calls, modelServer } from "../servers/model-server.ts";
import { FILLER, SUBJECTS, subjectOf, textsOn } from "../subjects.ts";

const keywordIn = ({ messages }) => messages.at(-1).content.match(/(?<=Keywords: )[^,]*/)[0];
const naming = (nameFor = (request) => `${keywordIn(request)} talk`) =>
  modelServer((request) =>
    calls("name_topic", { topic_name: nameFor(request), topic_description: `About ${keywordIn(request)}.` }),
  );

async function discoverer(nameFor) {
  const model = await naming(nameFor);
  const winnow = openWinnow({ llmApiUrl: model.url });
  return {
    model,
    winnow,
    discover: (messages, rest) => winnow.run("discover_topics", { messages, ...rest }),
  };
}

const subjectsIn = ({ clusters }, texts) =>
  clusters.map(({ members }) => [...new Set(members.map((row) => subjectOf(texts[row])))].join()).sort();
const THREE = textsOn("refund", "password", "parcel");

describe("discovering topics in rows", () => {
  it("finds the subjects of two dozen messages, and sets filler aside", async () => {
    const texts = [...THREE, ...FILLER, ""];
    const result = await (await discoverer()).discover(texts);
    expect(subjectsIn(result, texts)).toEqual(["parcel", "password", "refund"]);
    expect(result.filler.map((row) => texts[row])).toEqual([...FILLER, ""]);
    expect(result.unassigned).toEqual([]);
    for (const { size, members, typical, is_new } of result.clusters) {
      expect([size, is_new]).toEqual([8, true]);
      expect(members.map((row) => texts[row])).toEqual(expect.arrayContaining(typical));
    }
  });

  it.each([1, 12])("makes %i clusters when asked to", async (count) => {
    const texts = Object.values(SUBJECTS).flat();
    const { clusters } = await (await discoverer()).discover(texts, { clusters: count });
    expect(new Set(clusters.map(({ topic_name }) => topic_name.toLowerCase())).size).toBe(count);
    expect(clusters.flatMap(({ members }) => members)).toHaveLength(texts.length);
  });

  it.each([
    [["my parcel is late"], 1],
    [["my parcel is late", "my guitar is out of tune"], 1],
    [Array(30).fill("my parcel is late"), 1],
    [Array(10).fill(["my parcel is late", "my guitar is out of tune", "I forgot my password"]).flat(), 3],
    [FILLER, 0],
  ])("copes with few distinct messages (%#)", async (texts, count) => {
    const { discover } = await discoverer();
    expect((await discover(texts)).clusters).toHaveLength(count);
    const distinct = count === 0 ? 0 : new Set(texts).size;
    expect((await discover(texts, { clusters: 9 })).clusters).toHaveLength(distinct);
  });

  it("keeps identical texts together, however many clusters are asked for", async () => {
    const texts = [...THREE, ...THREE, ...THREE.map((text) => ` ${text.toUpperCase()}`)];
    const { clusters } = await (await discoverer()).discover(texts, { clusters: 10 });
    for (const { members } of clusters) {
      expect(members.length).toBe(3 * new Set(members.map((row) => row % THREE.length)).size);
    }
  });

  it("gives the same answer twice, and the same clusters in any order of rows", async () => {
    const { discover, model } = await discoverer();
    const first = await discover(THREE);
    const asked = model.requests.length;
    expect(await discover(THREE)).toEqual(first);
    expect(model.requests).toHaveLength(asked);
    const mixed = shuffled(THREE, 1);
    const byText = ({ clusters }, texts) =>
      clusters.map((each) => ({ ...each, members: each.members.map((row) => texts[row]).sort() }));
    expect(byText(await (await discoverer()).discover(mixed), mixed)).toEqual(byText(first, THREE));
  });

  it("gives distinct names where the model gives only one", async () => {
    const texts = textsOn("parcel");
    const { clusters } = await (await discoverer(() => "Parcel Delivery")).discover(texts, { clusters: 4 });
    expect(new Set(clusters.map(({ topic_name }) => topic_name)).size).toBe(4);
  });

  it("knows a subject again in other messages, and marks a new one", async () => {
    const { discover } = await discoverer();
    const first = await discover(THREE.filter((_, index) => index % 8 < 6));
    const texts = [...THREE.filter((_, index) => index % 8 > 1), ...SUBJECTS.tomato];
    const later = (await discover(texts)).clusters;
    const identities = (clusters) => clusters.map(({ id, topic_name }) => `${id} ${topic_name}`).sort();
    expect(identities(later.filter(({ is_new }) => !is_new))).toEqual(identities(first.clusters));
    expect(subjectsIn({ clusters: later.filter(({ is_new }) => is_new) }, texts)).toEqual(["tomato"]);
  });

  it("groups by subject, and not by who is addressed", async () => {
    const texts = THREE.map((text, index) => `${["ana_r92:", "@Bartholomew", "zed77,"][index % 3]} ${text}`);
    const result = await (await discoverer()).discover(texts);
    expect(subjectsIn(result, texts)).toEqual(["parcel", "password", "refund"]);
    expect(result.clusters.flatMap(({ keywords }) => keywords).join()).not.toMatch(/ana|bart|zed/);
  });

  it.each([undefined, 4])(
    "keeps a much repeated phrase apart from other subjects, given the count %s",
    async (clusters) => {
      const texts = [...THREE, ...Array(40).fill("dark mode")];
      const result = await (await discoverer()).discover(texts, { clusters });
      expect(result.clusters.map(({ size }) => size)).toEqual([40, 8, 8, 8]);
    },
  );

  it("sorts the messages beyond its sample too", async () => {
    const texts = [...THREE, ...FILLER];
    const corpus = corpusOfRows(texts);
    const sample = corpus.sample.filter(({ position }) => position % 8 < 6 && position < THREE.length);
    const { clusters, filler } = await clusterCorpus({ ...corpus, sample }, 3, openRuntime());
    const rows = clusters.map(({ members }) => ({ members: members.map(({ position }) => position) }));
    expect(subjectsIn({ clusters: rows }, texts)).toEqual(["parcel", "password", "refund"]);
    expect([rows.flatMap(({ members }) => members).length, filler.length]).toEqual([
      THREE.length,
      FILLER.length,
    ]);
  });
});

describe("winnow discover", () => {
  it("counts rows from 0, blank and bad ones included", async () => {
    const lines = ['{"text": ""}', "not json", ...THREE.map((text) => JSON.stringify({ text }))];
    const { rows, status, stderr } = await run(
      ["discover", "--json", "--input", tempFile("rows.jsonl", lines.join("\n"))],
      { env: { LLM_API_URL: (await naming()).url } },
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining("line 2")]);
    expect(subjectsIn(rows[0], ["", "", ...THREE])).toEqual(["parcel", "password", "refund"]);
  });

  it("works on a channel of the archive, whose clusters can then be adopted, renamed and merged", async () => {
    const options = { cwd: tempFolder(), env: { LLM_API_URL: (await naming()).url } };
    const json = async (...args) => (await run([...args, "--json"], options)).rows[0];
    expect((await run(["discover"], options)).stderr).toMatch(/no messages to find topics in.*winnow import/);
    const rows = [...THREE, ...SUBJECTS.tomato].map((text, id) =>
      JSON.stringify({ id: `m${id}`, text, channel: id < 24 ? "help" : "garden" }),
    );
    await json("import", tempFile("rows.jsonl", rows.join("\n")));

    const { clusters } = await json("discover", "--channel", "help");
    const idOf = (member) => String(clusters.find(({ members }) => members.includes(member)).id);
    expect(clusters.flatMap(({ members }) => members)).toHaveLength(24);
    await json("topics", "adopt", idOf("m8"), "--replace");
    const { topics } = await json("topics", "adopt", idOf("m0"), idOf("m16"), "--as", "Orders");
    expect(topics.map(({ topic }) => topic)).toEqual([expect.stringMatching(/Talk$/), "Orders"]);
    expect(JSON.stringify(topics)).not.toMatch(new RegExp(THREE.join("|")));
    const { hits } = await json("search", "refund", "--topic", "Orders", "--no-expand");
    expect(hits.map(({ text }) => text)).toContain(SUBJECTS.refund[0]);

    const again = (await json("discover")).clusters.map(({ topic, is_new }) => [topic, is_new]);
    expect(again).toEqual(
      expect.arrayContaining([
        ["Orders", false],
        [topics[0].topic, false],
        [null, true],
      ]),
    );
    expect((await run(["topics", "adopt", idOf("m0")], options)).stderr).toMatch(
      /belongs to the topic "Orders" already/,
    );
    expect((await json("topics", "adopt", "1-30", "--replace")).topics.slice(0, 2)).toEqual(topics);
    expect((await run(["topics", "adopt", "99"], options)).stderr).toMatch(/no cluster 99/);
  });
});
