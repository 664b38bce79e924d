/** The cosine, for vectors of unit length. */
export function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) {
    sum += (a[i] ?? 0) * (b[i] ?? 0);
  }
  return sum;
}

/** Adds `source`, times the weight, onto the start of `target`. */
export function addTo(target: Float32Array, source: Float32Array, weight = 1): void {
  for (let i = 0; i < source.length; i++) {
    target[i] = (target[i] ?? 0) + weight * (source[i] ?? 0);
  }
}

/** Scales to unit length, in place. */
export function normalize(vector: Float32Array): Float32Array {
  const length = Math.sqrt(dot(vector, vector)) || 1;
  for (let i = 0; i < vector.length; i++) {
    vector[i] = (vector[i] ?? 0) / length;
  }
  return vector;
}

/** The direction that the vectors share, at unit length. */
export const centroid = (vectors: Float32Array[]): Float32Array =>
  weightedCentroid(vectors.map((vector) => [vector, 1]));

export function weightedCentroid(parts: [vector: Float32Array, weight: number][]): Float32Array {
  const sum = new Float32Array(parts[0]?.[0].length ?? 0);
  for (const [vector, weight] of parts) {
    addTo(sum, vector, weight);
  }
  return normalize(sum);
}

/** The positions of the highest values, highest first. Of equal values, the earlier comes first. */
export function topIndices(values: ArrayLike<number>, count: number): number[] {
  const best: number[] = [];
  let least = -Infinity;
  for (let index = 0; index < values.length; index++) {
    const value = values[index] ?? -Infinity;
    if (value <= least && best.length === count) {
      continue;
    }
    let place = best.length;
    while (place > 0 && (values[best[place - 1] ?? 0] ?? 0) < value) {
      place--;
    }
    best.splice(place, 0, index);
    if (best.length > count) {
      best.pop();
    }
    least = values[best.at(-1) ?? 0] ?? 0;
  }
  return best;
}
