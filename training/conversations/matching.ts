import { z } from "zod";
import { passageWording } from "../../src/archive/document-store.ts";
import { packageFile } from "../../src/base/package-file.ts";
import { zip } from "../../src/base/zip.ts";
import { nearestPassages } from "../../src/conversations/documents/cover.ts";
import { askedIn } from "../../src/conversations/find-answers.ts";
import { type JudgeModels, judge } from "../../src/conversations/judge.ts";
import { type Asked, crowdingOf, type Match, type Source, signsOf } from "../../src/conversations/match.ts";
import { jointVector } from "../../src/conversations/replies.ts";
import type { Encoder } from "../../src/encoder/encoder.ts";
import { Matrix } from "../../src/math/matrix.ts";
import { multiply } from "../../src/math/multiply.ts";
import type { Network } from "../../src/math/network.ts";
import { dot, topIndices } from "../../src/math/vector.ts";
import { Dice } from "../dataset/dice.ts";
import { written } from "../dataset/sources.ts";
import type { Translation } from "../translations.ts";
import { fit, type Row } from "./fit.ts";
import type { Labelled } from "./labels.ts";
import { readJsonLines } from "./logs.ts";

const PLAN = { widths: [16], passes: 40, rate: 0.005, weightDecay: 0.1 };
/** There are too few examples of passages for a hidden layer. */
const PASSAGE_PLAN = { widths: [], passes: 100, rate: 0.03, weightDecay: 0 };

const NEIGHBOURS = 12;
/** The numbers of questions in the archives that are drawn. */
const ARCHIVE_SIZES = [150, 300, 600, 1200, 2400];
/** How often a rewording's own conversation is in the archive. Most new questions have not been asked before. */
const OWN_SHARE = 0.5;

/** A row of training/labelled/pairs.jsonl. */
interface Pair {
  /** The openings of two conversations. With `reworded`, the new question is the first one's rewording. */
  asked: string;
  reworded?: true;
  earlier: string;
  /** The message that the labeller was shown as the earlier answer. */
  answer: string;
  same: boolean;
  helps: boolean;
}

/** Rows to train on, with the log or community that each new question is from. */
export type MatchRows = Record<"same" | "helps" | "covers", (Row & { group: string })[]>;

type ModelsFor = (group: string) => JudgeModels & { encoder: Encoder };

/** The conversation as the judge sees it, if it is a question. */
export function judgedSource(
  { messages, group }: Labelled,
  modelsFor: ModelsFor,
): (Source & { best?: string }) | undefined {
  const all = messages.map(({ named }) => named);
  const verdict = judge(all, modelsFor(group));
  const among = (ids: string[]): typeof all => all.filter(({ id }) => ids.includes(id));
  return verdict && { ...verdict, parts: among(verdict.question), answer: among(verdict.answer) };
}

/** A conversation of the training set that the judge takes for a question. */
interface Known extends Labelled {
  id: string;
  source: Source;
}

/** An archive of all the training questions, of which a smaller one can be drawn. */
class Questions {
  readonly all: Known[];
  readonly #vectors: Matrix;
  readonly #leastCrowding: number;

  constructor(conversations: Labelled[], modelsFor: ModelsFor) {
    this.#leastCrowding = modelsFor("").encoder.thresholds.answer.leastCrowding;
    this.all = conversations.flatMap((each) => {
      const source = judgedSource(each, modelsFor);
      return source ? { ...each, id: each.messages[0]?.named.id ?? "", source } : [];
    });
    this.#vectors = Matrix.fromRows(this.all.map(({ source }) => jointVector(source.parts)));
  }

  /** The nearest questions among those that `isIn` lets in, and their crowding. */
  async around(
    asked: Asked,
    isIn: (known: Known) => boolean,
  ): Promise<{ nearest: Known[]; crowding: number }> {
    const cosines = (await multiply(Matrix.fromRows([jointVector(asked.parts)]), this.#vectors, "right")).row(
      0,
    );
    const inArchive = this.all.map((known, index) => (isIn(known) ? (cosines[index] ?? 0) : -1));
    const top = topIndices(inArchive, NEIGHBOURS);
    return {
      nearest: top.flatMap((index) => this.all[index] ?? []),
      crowding: crowdingOf(
        top.map((index) => inArchive[index] ?? 0),
        this.#leastCrowding,
      ),
    };
  }
}

/**
 * The labelled pairs are neighbours in the whole set. To learn about smaller archives, each rewording is also asked
 * of a sample, with its own conversation and without. A neighbour there that has no label counts as different.
 */
async function pairRows(
  conversations: Labelled[],
  modelsFor: ModelsFor,
  translations: Translation[],
): Promise<Omit<MatchRows, "covers">> {
  const questions = new Questions(conversations, modelsFor);
  const byId = new Map(questions.all.map((known) => [known.id, known]));
  const pairs = readJsonLines<Pair>(packageFile("training/labelled/pairs.jsonl"));
  const translated = new Map(translations.map(({ english, text }) => [english, text]));
  const askedAgain = ({ reworded = "", group }: Known): Promise<Asked> =>
    askedIn(translated.get(reworded) ?? reworded, modelsFor(group));
  const rows: Omit<MatchRows, "covers"> = { same: [], helps: [] };
  const add = (
    { group }: Known,
    signs: Record<keyof Match, number[]>,
    same: boolean,
    helps?: boolean,
  ): void => {
    rows.same.push({ numbers: signs.same, targets: [same], group });
    if (helps !== undefined) {
      rows.helps.push({ numbers: signs.helps, targets: [helps], group });
    }
  };

  const dice = new Dice(1);
  for (const from of questions.all.filter(({ reworded, source }) => reworded && source.answer.length > 0)) {
    const asked = await askedAgain(from);
    const share = dice.pick(ARCHIVE_SIZES) / questions.all.length;
    const { nearest, crowding } = await questions.around(
      asked,
      (known) => known !== from && dice.chance(share),
    );
    const other = nearest.find(({ source }) => source.answer.length > 0);
    const label = pairs.find((pair) => pair.reworded && pair.asked === from.id && pair.earlier === other?.id);
    const helps = from.source.answer.some(({ id }) => from.best.includes(id) || from.good.includes(id));
    if (dice.chance(OWN_SHARE)) {
      add(from, signsOf(asked, crowding, from.source, dot), true, helps);
    }
    if (other) {
      add(from, signsOf(asked, crowding, other.source, dot), label?.same ?? false, label?.helps ?? false);
    }
  }
  for (const { same, helps, answer, reworded, ...pair } of pairs) {
    const [from, earlier] = [byId.get(pair.asked), byId.get(pair.earlier)];
    if (from && earlier) {
      const asked = reworded ? await askedAgain(from) : from.source;
      const { crowding } = await questions.around(asked, (known) => known !== from);
      const isAsShown = earlier.source.answer.some(({ id }) => id === answer);
      add(from, signsOf(asked, crowding, earlier.source, dot), same, isAsShown ? helps : undefined);
    }
  }
  return rows;
}

async function passageRows(modelsFor: ModelsFor): Promise<MatchRows["covers"]> {
  const section = z.object({ heading: z.string(), text: z.string(), questions: z.array(z.string()) });
  const rows: MatchRows["covers"] = [];
  for (const { domain, sections, unanswered } of written("manuals", {
    sections: z.array(section),
    unanswered: z.array(z.string()),
  })) {
    const models = modelsFor(domain);
    const plain = sections.map((each) => ({ ...each, heading: `${domain} › ${each.heading}`, url: null }));
    const encoded = await models.encoder.encode(plain.map(passageWording));
    const passages = zip(plain, encoded).map(([passage, { vector }]) => ({ ...passage, vector }));
    for (const question of [...sections.flatMap(({ questions }) => questions), ...unanswered]) {
      for (const { passage, numbers } of await nearestPassages(
        await askedIn(question, models),
        passages,
        models,
      )) {
        rows.push({ numbers, targets: [passage.questions.includes(question)], group: domain });
      }
    }
  }
  return rows;
}

/** A rewording that is among the `translations` is asked in that language. */
export async function matchRows(
  conversations: Labelled[],
  modelsFor: ModelsFor,
  translations: Translation[],
): Promise<MatchRows> {
  return {
    ...(await pairRows(conversations, modelsFor, translations)),
    covers: await passageRows(modelsFor),
  };
}

export function trainMatcher({ same, helps, covers }: MatchRows): Record<keyof MatchRows, Network> {
  return {
    same: fit(() => same, PLAN),
    helps: fit(() => helps, PLAN),
    covers: fit(() => covers, PASSAGE_PLAN),
  };
}
