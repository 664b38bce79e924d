import { writeFileSync } from "node:fs";
import { Command } from "commander";
import { packageFile } from "../src/base/package-file.ts";
import { shuffled } from "../src/math/random.ts";
import { addTo } from "../src/math/vector.ts";
import { cuesIn, SENTIMENTS } from "../tools/detect-sentiment/cues.ts";
import { PublicSets } from "./dataset/sources.ts";

/** These first comments are kept for fitting the confidence. */
const HELD_OUT = 4000;
const EPOCHS = 30;
const RATE = 0.2;
/** The L1 penalty, which leaves a weight only to cues that many comments agree on. */
const PENALTY = 4;
const LEAST_WEIGHT = 0.2;
/** Comments on these groups of people lean one way, which says nothing of a message that names them. */
const GROUPS =
  /\b(gay|lesbian|trans|wom[ae]n|m[ae]n|girl|boy|(fe)?male|black|white|asian|jew(ish)?|muslim|christian|liberal|conservative)s?$/;

const HEADER = `# How far each word speaks for ${SENTIMENTS.join(", ")}. Made by training/sentiment-cues.ts.
# Learned from GoEmotions, labelled by raters for Demszky and colleagues (2020), CC BY 4.0.
`;

interface Comment {
  cues: string[];
  sentiment: number;
}

const noWeights = (): Float32Array => new Float32Array(SENTIMENTS.length);

/** Logistic regression by stochastic gradient descent. Each sentiment weighs the same in all. */
function fit(comments: Comment[]): Map<string, Float32Array> {
  const weights = new Map(comments.flatMap(({ cues }) => cues).map((cue) => [cue, noWeights()]));
  const rarity = SENTIMENTS.map(
    (_, index) =>
      comments.length / SENTIMENTS.length / comments.filter((each) => each.sentiment === index).length,
  );
  for (let epoch = 1; epoch <= EPOCHS; epoch++) {
    const rate = RATE / epoch;
    for (const { cues, sentiment } of shuffled(comments, epoch)) {
      const used = cues.flatMap((cue) => weights.get(cue) ?? []);
      const logits = noWeights();
      for (const each of used) {
        addTo(logits, each);
      }
      const total = logits.reduce((sum, logit) => sum + Math.exp(logit), 0);
      const errors = logits.map((logit, index) => Number(index === sentiment) - Math.exp(logit) / total);
      for (const each of used) {
        addTo(each, errors, rate * (rarity[sentiment] ?? 1));
      }
    }
    for (const each of weights.values()) {
      each.set(each.map((weight) => Math.sign(weight) * Math.max(0, Math.abs(weight) - rate * PENALTY)));
    }
  }
  return weights;
}

const { data } = new Command("node dist/training/sentiment-cues.js")
  .description("Learn data/sentiment-cues.yaml from GoEmotions' training split.")
  .requiredOption("--data <folder>", "The public data sets")
  .parse()
  .opts<{ data: string }>();

const comments = new PublicSets(data)
  .rows<{ text: string; label: (typeof SENTIMENTS)[number] }>("classify/goemotions-sentiment")
  .map(({ text, label }) => ({ cues: cuesIn(text), sentiment: SENTIMENTS.indexOf(label) }))
  .filter(({ sentiment }) => sentiment >= 0)
  .slice(HELD_OUT);

const lines = [...fit(comments)]
  .filter(([cue, weights]) => !GROUPS.test(cue) && weights.some((each) => Math.abs(each) >= LEAST_WEIGHT))
  .map(([cue, weights]) => `"${cue}": [${Array.from(weights, (each) => each.toFixed(2)).join(", ")}]\n`);
writeFileSync(packageFile("data/sentiment-cues.yaml"), HEADER + lines.sort().join(""));
console.log(`${lines.length} cues from ${comments.length} comments`);
