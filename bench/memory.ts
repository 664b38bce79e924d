import type { Benchmark } from "./measure.ts";
import { measureCommand } from "./processes.ts";

const REQUESTS = [
  "search for warping",
  "extract the name and city from: I am Ana Ruiz and I live in Porto",
  "write 3 examples about Filament",
  'what topic is "the nozzle is clogged"?',
];

/** The peak over a terminal chat that uses both models. */
export const memory: Benchmark = async () => {
  const { megabytes } = await measureCommand(["chat"], REQUESTS.join("\n"));
  return [["Peak memory with both models in use, MB", megabytes.toFixed(0)]];
};
