import { WinnowError } from "../base/errors.ts";
import { zip } from "../base/zip.ts";
import type { Encoder } from "../encoder/encoder.ts";
import { counted, share } from "../text/excerpt.ts";
import { Classifier, type Trial } from "../topics/classifier.ts";
import { type Quality, qualityOf } from "../topics/quality.ts";
import { type Labelled, syntheticOf } from "../topics/topic.ts";
import type { View } from "../view.ts";
import type { TopicCatalog } from "./topic-catalog.ts";

/** With fewer messages than this, a figure is little more than chance. */
const FEW = 50;

export interface Evaluation extends Quality {
  /** How many of the messages are of each kind. */
  judged_on: { examples: number; corrections: number; adopted: number; given: number };
}

/** Model-written examples are left out of this fit: one made from an example would give that example away. */
async function exampleTrials(catalog: TopicCatalog, encoder: Encoder): Promise<Trial[]> {
  const topics = catalog.list();
  const classifier = topics.some((topic) => syntheticOf(topic).length > 0)
    ? await Classifier.fit(
        topics.map((topic) => ({ ...topic, synthetic: {} })),
        encoder,
        { corrections: catalog.learnsFromMessages ? catalog.corrections() : [] },
      )
    : await catalog.classifier.fitted();
  return classifier.crossValidate("example");
}

/** Judges the classifier on the messages given, or else on its examples, corrections and adopted conversations. */
export async function evaluateTopics(
  catalog: TopicCatalog,
  encoder: Encoder,
  given?: Labelled[],
): Promise<Evaluation> {
  const classifier = await catalog.classifier.fitted();
  const names = catalog.list().map(({ topic }) => topic);
  if (given) {
    const encoded = await classifier.encoder.encode(given.map(({ text }) => text));
    const trials = await classifier.test(zip(given, encoded).map(([row, gist]) => ({ ...row, ...gist })));
    return {
      ...qualityOf(trials, names),
      judged_on: { examples: 0, corrections: 0, adopted: 0, given: trials.length },
    };
  }
  const examples = await exampleTrials(catalog, encoder);
  const corrections = catalog.learnsFromMessages
    ? classifier.crossValidate("correction")
    : await classifier.test(catalog.corrections());
  const adopted = await classifier.test(catalog.adopted());
  if (examples.length + corrections.length + adopted.length === 0) {
    throw new WinnowError(
      "invalid_input",
      "There is nothing to judge by. Give the topics some examples, or file messages with /winnow review.",
    );
  }
  return {
    ...qualityOf([...examples, ...corrections, ...adopted], names),
    judged_on: {
      examples: examples.length,
      corrections: corrections.length,
      adopted: adopted.length,
      given: 0,
    },
  };
}

export function evaluationView(evaluation: Evaluation): View {
  const { count, accuracy, unsure, accuracy_when_sure, topics, confusions, calibration, judged_on } =
    evaluation;
  const sources = [
    judged_on.examples > 0 && `${counted(judged_on.examples, "example")}, each left out in turn`,
    judged_on.corrections > 0 &&
      `${counted(judged_on.corrections, "message")} that moderators filed, which tend to be the hard ones`,
    judged_on.adopted > 0 &&
      `${counted(judged_on.adopted, "conversation")} of adopted clusters, which nobody has checked`,
    judged_on.given > 0 && counted(judged_on.given, "message"),
  ];
  const confused = confusions.map(
    (pair) => `${pair.topic ?? "No topic"} taken for ${pair.taken_for}: ${pair.count}`,
  );
  const bins = calibration.bins.map(
    (bin) => `Said ${share(bin.confidence)}, right ${share(bin.accuracy)} of ${bin.count}`,
  );
  return {
    title: `${share(accuracy)} right`,
    text: `It is unsure of ${share(unsure)}, and right on ${share(accuracy_when_sure)} of the rest.`,
    fields: [
      ...topics
        .toSorted((a, b) => (a.f1 ?? 2) - (b.f1 ?? 2))
        .map((row) => ({
          label: row.topic,
          value:
            row.count > 0
              ? `precision ${share(row.precision)}, recall ${share(row.recall)} of ${row.count}`
              : "nothing to judge by",
        })),
      { label: "Most confused", value: confused.join("\n") || "None" },
      { label: "Calibration", value: [`Off by ${share(calibration.error)} on average`, ...bins].join("\n") },
    ],
    note: `Judged on ${sources.filter(Boolean).join(", and ")}.${count < FEW ? " That is few, so take the figures as rough." : ""}`,
  };
}
