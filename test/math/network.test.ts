import { expect, it } from "vitest";
import { Network } from "../../src/math/network.ts";
import { fit } from "../../training/conversations/fit.ts";

const XOR = [0, 1].flatMap((a) =>
  [0, 1].map((b) => ({ numbers: [2 * a - 1], terms: b ? ["b"] : [], targets: [a !== b] })),
);

it("a network learns from numbers and terms together, and gives the same after it is stored, however large its weights", () => {
  const plan = { widths: [11, 8], terms: ["b"], passes: 400, rate: 0.05, weightDecay: 0 };
  const network = fit(() => XOR, plan);
  const logitsBy = (each) => XOR.map(({ numbers, terms }) => each.logits(numbers, [each.embed(terms)])[0]);
  expect(logitsBy(network).map((logit) => logit > 0)).toEqual(XOR.flatMap(({ targets }) => targets));

  network.layers.at(-1).bias[0] = 40;
  expect(logitsBy(Network.load(network.store()))).toEqual(
    logitsBy(network).map((logit) => expect.closeTo(logit, 0)),
  );
  expect(network.logits([], [network.embedFrom(0, [1])])[0]).toBeCloseTo(network.logits([1])[0], 3);
});
