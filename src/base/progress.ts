/** A report on long work. The last one for a task has `done` equal to `total`. */
export interface Progress {
  task: string;
  done: number;
  total: number;
  unit: "bytes" | "items";
}

export type OnProgress = (progress: Progress) => void;
