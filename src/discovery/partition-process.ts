// The program of a process that clusters messages. That takes seconds, which the bot cannot spare.

import { Matrix } from "../math/matrix.ts";
import { serveParent } from "../work/child-process.ts";
import { partition } from "./partition.ts";

export interface PartitionJob {
  texts: string[];
  vectors: Float32Array;
  count: number | undefined;
}

serveParent(({ texts, vectors, count }: PartitionJob) =>
  partition(texts, new Matrix(texts.length, vectors.length / texts.length, vectors.slice()), count),
);
