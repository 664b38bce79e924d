import { inverseCholesky } from "./cholesky.ts";
import { Matrix } from "./matrix.ts";
import { addTo, dot } from "./vector.ts";

export interface Observation {
  features: Float32Array;
  outcome: boolean;
  weight: number;
}

/** What each coefficient is believed to be before any observation, and how firmly (one over the variance). */
export interface Prior {
  coefficients: number[];
  firmness: number[];
}

const NEWTON_STEPS = 30;
const LONGEST_STEP = 3;

export const sigmoid = (logit: number): number => 1 / (1 + Math.exp(-logit));

/** The most probable coefficients of a logistic regression, by Newton's method. */
export function fitLogistic(observations: Observation[], prior: Prior): Float32Array {
  const coefficients = Float32Array.from(prior.coefficients);
  const size = coefficients.length;
  for (let round = 0; round < NEWTON_STEPS; round++) {
    const gradient = coefficients.map(
      (value, i) => (prior.firmness[i] ?? 0) * ((prior.coefficients[i] ?? 0) - value),
    );
    const curvature = new Matrix(size, size);
    const curvatureRows = prior.firmness.map((firmness, i) => curvature.row(i).fill(firmness, i, i + 1));
    for (const { features, outcome, weight } of observations) {
      const chance = sigmoid(dot(features, coefficients));
      addTo(gradient, features, weight * (Number(outcome) - chance));
      const spread = weight * chance * (1 - chance);
      for (const [i, row] of curvatureRows.entries()) {
        addTo(row, features, spread * (features[i] ?? 0));
      }
    }

    const factor = inverseCholesky(curvature);
    const step = new Float32Array(size);
    for (let i = 0; i < size; i++) {
      addTo(step, factor.row(i), dot(factor.row(i), gradient));
    }
    const length = Math.sqrt(dot(step, step));
    if (!(length > 1e-3)) {
      break;
    }
    addTo(coefficients, step, Math.min(1, LONGEST_STEP / length));
  }
  return coefficients;
}
