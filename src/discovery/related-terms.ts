import { expansionPrompt } from "../../prompts/expansion.ts";
import { distinctiveTerms } from "../archive/distinctive-terms.ts";
import type { MessageFilter } from "../archive/filter.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import type { Encoded, Encoder } from "../encoder/encoder.ts";
import { centroid, dot } from "../math/vector.ts";
import type { Model } from "../model/prompt.ts";
import { newTerms } from "../text/keywords.ts";
import { words } from "../text/words.ts";

/** Below this cosine with the query, a term or a message is about something else. */
const RELATED = 0.25;
const NEIGHBOURS = 10;
const COMMUNITY_TERMS = 4;

interface ExpansionContext {
  model: Model;
  encoder: Encoder;
  readArchive(): Promise<ArchiveReader>;
  signal?: AbortSignal;
}

async function modelTerms(query: Encoded, { model, encoder, signal }: ExpansionContext): Promise<string[]> {
  const { terms } = await model.call(expansionPrompt(query.text), { signal });
  const phrases = terms
    .slice(0, 12)
    .map((term) => words(term))
    .filter(({ length }) => length > 0 && length <= 4);
  const encoded = await encoder.encode(phrases.map((phrase) => phrase.join(" ")));
  return encoded.filter(({ vector }) => dot(vector, query.vector) >= RELATED).map(({ text }) => text);
}

/** The words that this community uses for the subject, from its nearest messages and its topics' examples. */
async function communityTerms(
  query: Encoded,
  filter: MessageFilter,
  examples: string[],
  context: ExpansionContext,
): Promise<string[]> {
  const { encoder } = context;
  const archive = await context.readArchive();
  const hits = await archive.search({ query, filter, limit: NEIGHBOURS });
  const near = [...hits, ...(await encoder.encode(examples.slice(0, 100)))]
    .map(({ text, vector }) => ({ text, vector, closeness: dot(vector, query.vector) }))
    .filter(({ closeness }) => closeness >= RELATED)
    .sort((a, b) => b.closeness - a.closeness)
    .slice(0, NEIGHBOURS);
  const subject = centroid([query.vector, centroid(near.map(({ vector }) => vector))]);
  const terms = await distinctiveTerms(
    near.map(({ text }) => text),
    subject,
    { encoder, archive },
  );
  const shared = terms
    .filter(({ count, closeness }) => count > 1 && closeness >= RELATED)
    .map(({ term }) => term);
  return newTerms(shared, query.text).slice(0, COMMUNITY_TERMS);
}

/** Terms to search for beside the query's own: the community's words first, then the model's. */
export async function relatedTerms(
  query: Encoded,
  context: ExpansionContext,
  { filter = {}, examples = [] }: { filter?: MessageFilter; examples?: string[] },
): Promise<string[]> {
  const local = await communityTerms(query, filter, examples, context);
  return newTerms([...local, ...(await modelTerms(query, context))], query.text);
}
