import { z } from "zod";
import { WinnowError } from "../../src/base/errors.ts";
import { once } from "../../src/base/lazy.ts";
import { packageFile } from "../../src/base/package-file.ts";
import { parseDocument, readDocument } from "../../src/files/document.ts";
import { describeIssues } from "../../src/schema/zod-schema.ts";
import { splitNamed } from "../../src/topics/categories.ts";
import { checkTopics, type Topic } from "../../src/topics/topic.ts";

const intentSchema = z.strictObject({
  intent: z.string(),
  description: z.string().optional(),
  examples: z.array(z.string()).optional(),
  /** The fields of an extraction schema. */
  slots: z.union([z.array(z.string()), z.record(z.string(), z.unknown())]).optional(),
});
const documentSchema = z.object({ intents: z.array(intentSchema).min(1) });

export interface Intents {
  topics: Topic[];
  slots: Map<string, unknown>;
}

function fromDocument(document: unknown): Intents {
  const result = documentSchema.safeParse(document);
  if (!result.success) {
    const remedy = "Write them as intents: [{intent, description, examples, slots}].";
    throw new WinnowError(
      "usage",
      `The intents are not valid (${describeIssues(result.error.issues)}). ${remedy}`,
    );
  }
  const { intents } = result.data;
  return {
    topics: checkTopics(
      intents.map(({ intent, description, examples }) => ({ topic: intent, description, examples })),
      "The list of intents",
      "usage",
    ),
    slots: new Map(intents.map(({ intent, slots }) => [intent.normalize().trim(), slots])),
  };
}

const usual = once(() => fromDocument(readDocument(packageFile("data/intents.yaml"))));

/**
 * Reads intents from a document, its text, or a list of names with commas. The default is the usual intents
 * of a community.
 */
export function readIntents(given: unknown): Intents {
  if (given === undefined) {
    return usual();
  }
  if (typeof given !== "string") {
    return fromDocument(given);
  }
  if (/^\W*intents\W/.test(given)) {
    return fromDocument(parseDocument(given, "The list of intents"));
  }
  const named = given
    .split(/[;\n]/.test(given) ? /[;\n]/ : ",")
    .map((item) => splitNamed(item.trim()))
    .filter(([intent]) => intent);
  return fromDocument({ intents: named.map(([intent, description]) => ({ intent, description })) });
}
