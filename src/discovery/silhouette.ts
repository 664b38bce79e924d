import type { Matrix } from "../math/matrix.ts";
import { mean } from "../math/mean.ts";
import { addTo, dot } from "../math/vector.ts";

/**
 * How much nearer the rows are to their own cluster than to the next, from -1 to 1, by cosine distance (Rousseeuw,
 * 1987). `labels` are numbered from 0 without a gap.
 */
export function silhouetteOf(labels: number[], vectors: Matrix): number {
  const clusters = [...new Set(labels)].map(() => ({ sum: new Float32Array(vectors.columns), size: 0 }));
  for (const [row, label] of labels.entries()) {
    const cluster = clusters[label];
    if (cluster) {
      addTo(cluster.sum, vectors.row(row));
      cluster.size++;
    }
  }
  const widths = labels.map((label, row) => {
    const distances = clusters.map(({ sum, size }, other) => {
      const self = Number(other === label);
      return 1 - (dot(vectors.row(row), sum) - self) / (size - self || 1);
    });
    const [own = 0] = distances.splice(label, 1);
    const next = Math.min(...distances);
    return (next - own) / (Math.max(next, own) || 1);
  });
  return clusters.length > 1 ? mean(widths) : 0;
}
