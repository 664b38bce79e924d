import { expect, it } from "vitest";
import { fitKernelRidge } from "../../src/math/kernel-ridge.ts";
import { fitLogistic, sigmoid } from "../../src/math/logistic.ts";
import { Matrix } from "../../src/math/matrix.ts";

const RIDGE = 0.2;
const kernelOf = (a, b) => Math.exp(-((a - b) ** 2));
const points = Array.from({ length: 450 }, (_, index) => (index * 7.31) % 60);

async function fit(xs) {
  const kernel = async (start, end) =>
    Matrix.fromRows(xs.slice(start, end).map((a) => xs.slice(0, end).map((b) => kernelOf(a, b))));
  const result = await fitKernelRidge({
    kernel,
    ridges: xs.map(() => RIDGE),
    targets: Matrix.fromRows(xs.map((x) => [Math.sin(x)])),
  });
  return {
    ...result,
    predict: (a) => xs.reduce((sum, b, row) => sum + kernelOf(a, b) * result.weights.at(row, 0), 0),
  };
}

it("solves the system across several blocks", async () => {
  const { weights, predict } = await fit(points);
  for (const [row, x] of points.entries()) {
    expect(predict(x) + RIDGE * weights.at(row, 0)).toBeCloseTo(Math.sin(x), 3);
  }
});

it.each([0, 200, 449])("gives row %i the prediction of a fit without it", async (row) => {
  const without = await fit(points.toSpliced(row, 1));
  expect((await fit(points)).leftOut.at(row, 0)).toBeCloseTo(without.predict(points[row]), 3);
});

it("fits a logistic curve to the evidence, and keeps the prior without any", () => {
  const observations = [-2, -1, 0, 1, 2].flatMap((x) =>
    [true, false].map((outcome) => ({
      features: Float32Array.of(1, x),
      outcome,
      weight: 1e4 * sigmoid((outcome ? 1 : -1) * (2 * x - 1)),
    })),
  );
  const prior = { coefficients: [3, -3], firmness: [1, 1] };
  expect([...fitLogistic(observations, prior)]).toEqual([expect.closeTo(-1, 1), expect.closeTo(2, 1)]);
  expect([...fitLogistic([], prior)]).toEqual([3, -3]);
});
