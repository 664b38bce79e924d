import { inverseCholesky } from "../math/cholesky.ts";
import { Matrix } from "../math/matrix.ts";
import { multiply } from "../math/multiply.ts";
import { addTo, dot, topIndices } from "../math/vector.ts";
import { countTerms } from "../text/terms.ts";

/** How far the covariance is drawn toward a sphere. */
const SHRINKAGE = 2;
/** The weight of the words' evidence beside the vector's. */
const WORDING = 2;
/** The share of a word's uses that is spread over all clusters, so that no word rules one out. */
const SMOOTHING = 0.1;
/** A word in fewer messages says nothing about a cluster. */
const LEAST_USES = 3;

/**
 * Tells clusters apart: linear discriminants on the vector, and naive Bayes on the words, which know the names
 * and jargon that the encoder does not. It is plain data, to pass between processes.
 */
export interface ClusterModel {
  /** One row for each cluster. */
  weights: Float32Array;
  biases: Float32Array;
  /** How many messages of each cluster hold a term. */
  uses: Map<string, Float32Array>;
  /** Each cluster's share of all terms. */
  shares: Float32Array;
}

async function discriminants(
  vectors: Matrix,
  labels: number[],
  count: number,
): Promise<Pick<ClusterModel, "weights" | "biases">> {
  const { rows, columns } = vectors;
  const sizes = Float32Array.from(
    { length: count },
    (_, label) => labels.filter((each) => each === label).length,
  );
  const means = new Matrix(count, columns);
  const residuals = new Matrix(rows, columns, vectors.data.slice());
  for (const [index, label] of labels.entries()) {
    addTo(means.row(label), vectors.row(index), 1 / (sizes[label] ?? 1));
  }
  for (const [index, label] of labels.entries()) {
    addTo(residuals.row(index), means.row(label), -1);
  }

  // With few messages the covariance is mostly noise, so it is shrunk further.
  const shrinkage = SHRINKAGE + columns / rows;
  const variance = Math.max(dot(residuals.data, residuals.data) / rows, 0.1) / columns;
  const scatter = await multiply(residuals, residuals, "left");
  const covariance = new Matrix(
    columns,
    columns,
    scatter.data.map((value) => value / rows / (1 + shrinkage)),
  );
  for (let i = 0; i < columns; i++) {
    covariance.set(i, i, covariance.at(i, i) + (variance * shrinkage) / (1 + shrinkage));
  }
  const factor = inverseCholesky(covariance);
  const weights = await multiply(await multiply(means, factor, "right"), factor);
  return {
    weights: weights.data,
    biases: sizes.map((size, label) => Math.log(size) - dot(weights.row(label), means.row(label)) / 2),
  };
}

/** `labels` are the messages' clusters, numbered from 0 without a gap. */
export async function fitClusterModel(
  vectors: Matrix,
  terms: string[][],
  labels: number[],
): Promise<ClusterModel> {
  const count = new Set(labels).size;
  const common = [...countTerms(terms)].filter(([, uses]) => uses >= LEAST_USES);
  const uses = new Map(common.map(([term]) => [term, new Float32Array(count)]));
  const totals = new Float32Array(count).fill(1);
  for (const [index, label] of labels.entries()) {
    for (const term of terms[index] ?? []) {
      for (const tally of [totals, uses.get(term) ?? []]) {
        tally[label] = (tally[label] ?? 0) + 1;
      }
    }
  }
  const total = totals.reduce((sum, each) => sum + each, 0);
  return {
    ...(await discriminants(vectors, labels, count)),
    uses,
    shares: totals.map((each) => each / total),
  };
}

/** Each message's likeliest cluster. For those that it was fitted to, `fitted` keeps their own words from voting. */
export async function likeliestClusters(
  { weights, biases, uses, shares }: ClusterModel,
  vectors: Matrix,
  terms: string[][],
  fitted: number[] = [],
): Promise<number[]> {
  const all = await multiply(vectors, new Matrix(biases.length, vectors.columns, weights), "right");
  return terms.map((own, index) => {
    const scores = all.row(index);
    addTo(scores, biases);
    for (const term of own) {
      const counts = uses.get(term) ?? new Float32Array();
      const smoothing = 1 + SMOOTHING * counts.reduce((sum, count) => sum + count, 0);
      for (let label = 0; label < counts.length; label++) {
        const count = (counts[label] ?? 0) - Number(label === fitted[index]);
        scores[label] = (scores[label] ?? 0) + WORDING * Math.log(smoothing + count / (shares[label] ?? 1));
      }
    }
    return topIndices(scores, 1)[0] ?? 0;
  });
}
