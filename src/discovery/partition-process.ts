// The program of a process that clusters messages. That takes seconds, which the bot cannot spare.
import { Matrix } from "../math/matrix.ts";
import { partition } from "./partition.ts";

export interface PartitionJob {
  texts: string[];
  vectors: Float32Array;
  count: number | undefined;
}

process.on("message", async ({ texts, vectors, count }: PartitionJob) => {
  const matrix = new Matrix(texts.length, vectors.length / texts.length, vectors.slice());
  process.send?.(await partition(texts, matrix, count), undefined, undefined, () => {});
});
// Ctrl-C reaches every process of the terminal, but it is the parent that decides what to do about it.
process.on("SIGINT", () => {});
