import { expect, it } from "vitest";
import { Archive } from "../../src/archive/archive.ts";
import { checkMessage } from "../../src/archive/message.ts";
import { seededRandom } from "../../src/math/random.ts";
import { dot, normalize } from "../../src/math/vector.ts";
import { later } from "../cleanups.ts";

const LABEL = { primary_topic: "A", unsure: false, confidence: 1, classifier: "" };

it("finds what exact arithmetic finds, as messages come, change and go", async () => {
  const archive = new Archive(":memory:");
  later(() => archive.close());
  const random = seededRandom(1);
  const noise = () => Float32Array.from({ length: 384 }, () => random() - 0.5);
  const subjects = Array.from({ length: 50 }, noise);
  const vectors = new Map();
  const add = (count) =>
    archive.transaction(() => {
      for (let left = count; left > 0; left--) {
        const id = vectors.size + 1;
        vectors.set(id, normalize(noise().map((value, index) => value + subjects[id % 50][index])));
        const channel = id % 1000 === 0 ? "rare" : "c";
        archive.messages.put(checkMessage({ id, channel, text: "hi" }), vectors.get(id), LABEL);
      }
    });
  const nearest = (seq, count, filter = {}) => archive.vectors.nearest(vectors.get(seq), count, filter);

  add(1500);
  expect(await nearest(7, 1)).toEqual([7]);
  add(6000);
  for (const seq of [1, 1500, 1501, 7500]) {
    const cosines = new Map([...vectors].map(([other, vector]) => [other, dot(vectors.get(seq), vector)]));
    const exact = [...vectors.keys()].sort((a, b) => cosines.get(b) - cosines.get(a));
    expect(await nearest(seq, 10)).toEqual(expect.arrayContaining(exact.slice(0, 5)));
  }
  expect(await nearest(1, 10, { channels: ["rare"] })).toHaveLength(7);

  archive.vectors.put(2, vectors.get(1985));
  await archive.erase.messages("c", ["1985"]);
  const rest = await nearest(1985, 8000);
  expect([rest.length, rest[0], rest.includes(1985)]).toEqual([7499, 2, false]);
});
