import { expansionPrompt } from "../../prompts/expansion.ts";
import type { MessageFilter } from "../archive/filter.ts";
import type { ArchiveReader } from "../archive/reader.ts";
import { zip } from "../base/zip.ts";
import type { Encoder } from "../encoder/encoder.ts";
import { centroid, dot } from "../math/vector.ts";
import type { Model } from "../model/prompt.ts";
import { gistOf } from "../text/gist.ts";
import { type Background, candidateKeywords, newTerms } from "../text/keywords.ts";
import { words } from "../text/words.ts";
import { rarityOf, stemsOf, usesOf } from "./keyword-score.ts";
import type { Query } from "./query.ts";
import { type Candidate, candidatesFor, ranked } from "./rank.ts";

/** A term belongs to the subject, whatever the encoder makes of it, if this many of its uses are there, and this share. */
const JARGON = { count: 3, share: 0.5 };
const READ = { conversations: 8, messages: 8, characters: 600, examples: 100, terms: 30, uses: 20 };
const COMMUNITY_TERMS = 4;

interface Models {
  model: Model;
  encoder: Encoder;
  signal?: AbortSignal;
}

/** What the community has said. `examples` are those of the query's topic. */
export interface Sources {
  archive: ArchiveReader;
  filter?: MessageFilter;
  examples?: string[];
}

async function modelTerms(query: Query, { model, encoder, signal }: Models): Promise<string[]> {
  const { terms } = await model.call(expansionPrompt(query.text), { signal });
  const phrases = terms
    .slice(0, 12)
    .map((term) => words(term))
    .filter(({ length }) => length > 0 && length <= 4);
  const encoded = await encoder.encode(phrases.map((phrase) => phrase.join(" ")));
  return encoded
    .filter(({ vector }) => dot(vector, query.vector) >= encoder.thresholds.search.term)
    .map(({ text }) => text);
}

/** Whether some message has the term, and is about what the query is. */
function isUsedSo(
  term: string,
  query: Query,
  near: Candidate[],
  { archive, filter = {} }: Sources,
  least: number,
): boolean {
  const stems = stemsOf(term);
  const uses = [
    ...near.filter((each) => usesOf(stems, each.stems) > 0).map(({ context }) => context),
    ...archive.get(archive.withWords("all", [term], READ.uses, filter)).map(({ vector }) => vector),
  ];
  return uses.some((vector) => dot(vector, query.vector) >= least);
}

/** The gists of the nearest conversations' first messages and answers. */
function textsAround(hits: Candidate[], archive: ArchiveReader): string[] {
  const { isName } = archive;
  const seqs = hits.flatMap(({ message }) => {
    const conversation = archive.conversationOf({ channel: message.channel ?? "", id: message.id });
    const first = conversation ? archive.membersOf(conversation).slice(0, READ.messages) : [];
    return [message.seq, ...first.map(({ seq }) => seq), ...(conversation?.answer ?? [])];
  });
  const gists = archive
    .get([...new Set(seqs)])
    .map(({ text }) => gistOf(text, isName).slice(0, READ.characters));
  return [...new Set(gists)];
}

/** The terms that many of the texts have and few others do, and that are close to the subject in meaning. */
async function sharedTerms(
  texts: string[],
  subject: Float32Array,
  known: string,
  vocabulary: Background,
  encoder: Encoder,
): Promise<string[]> {
  const candidates = candidateKeywords(texts)
    .filter(({ term }) => newTerms([term], known).length > 0)
    .slice(0, 3 * READ.terms)
    .map(({ term, count }) => {
      const frequency = vocabulary.frequency(term);
      const isJargon = count >= JARGON.count && count >= JARGON.share * frequency;
      return { term, count, isJargon, weight: count * rarityOf(frequency, vocabulary.count()) };
    })
    .sort((a, b) => b.weight - a.weight)
    .slice(0, READ.terms);
  const encoded = await encoder.encode(candidates.map(({ term }) => term));
  const { sharedTerm, loneTerm } = encoder.thresholds.search;
  const close = zip(candidates, encoded)
    .map(([each, { vector }]) => ({ ...each, closeness: dot(vector, subject) }))
    .filter(({ count, closeness, isJargon }) => isJargon || closeness >= (count > 1 ? sharedTerm : loneTerm))
    .sort((a, b) => b.weight * b.closeness - a.weight * a.closeness);
  return newTerms(
    close.map(({ term }) => term),
    known,
  ).slice(0, COMMUNITY_TERMS);
}

/**
 * Terms to search for beside the query's own: first those of the community's own conversations on the subject, then
 * the model's. Where there is an archive, the model's count only if it uses them in that sense.
 */
export async function relatedTerms(query: Query, sources: Sources, models: Models): Promise<string[]> {
  const { archive, filter = {}, examples = [] } = sources;
  const { encoder } = models;
  const { search: thresholds } = encoder.thresholds;
  const near = await candidatesFor({ query, filter, limit: READ.conversations }, archive);
  const nearExamples = (await encoder.encode(examples.slice(0, READ.examples).map((text) => gistOf(text))))
    .filter(({ vector }) => dot(vector, query.vector) >= thresholds.use)
    .map(({ text }) => text);
  const known = [query.text, ...archive.commonWords].join(" ");
  const hits = ranked(near, query.vector, thresholds).slice(0, READ.conversations);
  const subject = centroid([query.vector, centroid([query.vector, ...hits.map(({ context }) => context)])]);
  const local = await sharedTerms(
    [...textsAround(hits, archive), ...nearExamples],
    subject,
    known,
    archive.vocabulary,
    encoder,
  );
  const proposed = await modelTerms(query, models);
  const kept = archive.isEmpty
    ? proposed
    : proposed.filter((term) => isUsedSo(term, query, near, sources, thresholds.use));
  return newTerms([...local, ...kept], known);
}
