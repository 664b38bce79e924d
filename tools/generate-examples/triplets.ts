import { z } from "zod";
import { DESCRIPTION_CHARACTERS, DESCRIPTIONS, descriptionsPrompt } from "../../prompts/descriptions.ts";
import { WinnowError } from "../../src/base/errors.ts";
import { zip } from "../../src/base/zip.ts";
import { type Encoded, encodeOne } from "../../src/encoder/encoder.ts";
import { dot } from "../../src/math/vector.ts";
import { textInput } from "../../src/schema/text-input.ts";
import type { CoreContext } from "../../src/tool/context.ts";
import { defineCoreTool } from "../../src/tool/tool.ts";

const MOST_CALLS = 5;
/** A wrong description this close to a fitting one, or to the sentence, probably fits after all. */
const TOO_CLOSE = 0.75;

const description = z.string().min(DESCRIPTION_CHARACTERS.least).max(DESCRIPTION_CHARACTERS.most);
const triplet = z.object({ anchor: z.string(), positive: description, negative: description });

/** Asks until there are enough distinct descriptions of each kind. The nearest to the sentence are paired first. */
async function writeRound(
  anchor: Encoded,
  isAbstract: boolean,
  earlier: Encoded[],
  { encoder, model, signal }: CoreContext,
): Promise<[Encoded, Encoded][]> {
  const [fitting, wrong]: [Encoded[], Encoded[]] = [[], []];
  const same = encoder.thresholds.nearCopy.description;
  const isApart = (draft: Encoded, others: Encoded[], limit: number): boolean =>
    others.every(({ vector }) => dot(vector, draft.vector) < limit);
  const usable = (texts: string[]): Promise<Encoded[]> =>
    encoder.encode(
      texts.flatMap((text) => description.safeParse(text.replace(/\s+/g, " ").trim()).data ?? []),
    );

  for (let call = 1; call <= MOST_CALLS; call++) {
    const drafts = await model.call(descriptionsPrompt(anchor.text, isAbstract, call), { signal });
    for (const draft of await usable(drafts.fitting)) {
      if (fitting.length < DESCRIPTIONS && isApart(draft, [anchor, ...earlier, ...fitting, ...wrong], same)) {
        fitting.push(draft);
      }
    }
    for (const draft of await usable(drafts.wrong)) {
      if (
        wrong.length < DESCRIPTIONS &&
        isApart(draft, [anchor, ...fitting], TOO_CLOSE) &&
        isApart(draft, [...earlier, ...wrong], same)
      ) {
        wrong.push(draft);
      }
    }
    if (fitting.length + wrong.length === 2 * DESCRIPTIONS) {
      const nearestFirst = (list: Encoded[]): Encoded[] =>
        list.sort((a, b) => dot(b.vector, anchor.vector) - dot(a.vector, anchor.vector));
      return zip(nearestFirst(fitting), nearestFirst(wrong));
    }
  }
  throw new WinnowError(
    "model_failed",
    `The model could not write ${DESCRIPTIONS} distinct descriptions of each kind. Try a fuller sentence, or a larger model.`,
  );
}

/** Training data for sentence encoders. It is for operators, so neither chat nor the agent is offered it. */
export const generateTriplets = defineCoreTool({
  name: "generate_triplets",
  command: "generate",
  description: "Write descriptions that fit a sentence, and others that are plausible but wrong.",
  input: z.object({
    text: textInput().max(1000, "is over 1,000 characters; give one sentence").describe("The sentence"),
    abstract: z.boolean().default(false).describe("Add a second, more abstract round"),
  }),
  output: z.object({ triplets: z.array(triplet) }),

  async run({ text, abstract }, context) {
    const anchor = await encodeOne(context.encoder, text);
    const plain = await writeRound(anchor, false, [], context);
    const second = abstract ? await writeRound(anchor, true, plain.flat(), context) : [];
    return {
      triplets: [...plain, ...second].map(([positive, negative]) => ({
        anchor: text,
        positive: positive.text,
        negative: negative.text,
      })),
    };
  },
});
