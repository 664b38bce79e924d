import { chunk } from "es-toolkit/array";
import { sigmoid } from "../../src/math/logistic.ts";
import { Network } from "../../src/math/network.ts";
import { Dice } from "../dataset/dice.ts";
import { Learner } from "./learner.ts";

/** One input with its right outputs. An output that is undefined is not learnt from. */
export interface Row {
  numbers: number[];
  terms?: string[];
  targets: (boolean | undefined)[];
}

export interface Plan {
  widths: number[];
  terms?: string[];
  passes: number;
  rate: number;
  weightDecay: number;
  /** How much each output counts in the loss, if not all alike. */
  emphasis?: number[];
}

const BATCH = 32;

/** Trains a network whose outputs are each a yes or a no. `rowsOf` is asked afresh for every pass. */
export function fit(
  rowsOf: (dice: Dice) => Row[],
  { widths, terms = [], passes, rate, weightDecay, emphasis = [] }: Plan,
): Network {
  const dice = new Dice(1);
  const sample = rowsOf(dice);
  const inputs = sample.reduce((most, { numbers }) => Math.max(most, numbers.length), 0);
  const learner = new Learner(new Network([inputs, ...widths, sample[0]?.targets.length ?? 0], terms), 1);
  for (let pass = 0; pass < passes; pass++) {
    const batches = chunk(dice.shuffle(rowsOf(dice)), BATCH);
    for (const [count, batch] of batches.entries()) {
      for (const { numbers, terms: bag = [], targets } of batch) {
        const logits = learner.network.logits(numbers, [learner.network.embed(bag)]);
        const errors = targets.map((target, index) =>
          target === undefined ? 0 : (emphasis[index] ?? 1) * (sigmoid(logits[index] ?? 0) - Number(target)),
        );
        learner.backward(numbers, bag, errors);
      }
      learner.step(rate * (1 - (pass + count / batches.length) / passes), weightDecay);
    }
  }
  return learner.network;
}
