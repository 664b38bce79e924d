import { expect, it } from "vitest";
import { Archive } from "../../src/archive/archive.ts";
import { checkMessage } from "../../src/archive/message.ts";
import { seededRandom } from "../../src/math/random.ts";
import { dot, normalize } from "../../src/math/vector.ts";
import { later } from "../cleanups.ts";

const LABEL = { primary_topic: "A", unsure: false, confidence: 1, classifier: "" };

it("finds what exact arithmetic finds, as messages come and go across its blocks", async () => {
  const archive = new Archive(":memory:");
  later(() => archive.close());
  const random = seededRandom(1);
  const vectors = new Map();
  const add = (count) => {
    for (let left = count; left > 0; left--) {
      const id = vectors.size + 1;
      vectors.set(id, normalize(Float32Array.from({ length: 384 }, () => random() - 0.4)));
      archive.messages.put(checkMessage({ id, channel: "c", text: "hi" }), vectors.get(id), LABEL);
    }
  };
  const nearest = async (seq, count) => (await archive.vectors.nearestTo(vectors.get(seq)))(count);

  add(1500);
  expect(await nearest(7, 1)).toEqual([7]);
  add(3000);
  for (const seq of [1, 1984, 1985, 4500]) {
    const cosine = (other) => dot(vectors.get(seq), vectors.get(other));
    const exact = [...vectors.keys()].sort((a, b) => cosine(b) - cosine(a));
    expect(await nearest(seq, 10)).toEqual(expect.arrayContaining(exact.slice(0, 5)));
  }
  await archive.erase.messages("c", ["1985"]);
  const rest = await nearest(1985, 5000);
  expect([rest.length, rest.includes(1985)]).toEqual([4499, false]);
});
