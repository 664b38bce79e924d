import { maxBy } from "es-toolkit/array";
import { contentWords, stem, words } from "../../src/text/words.ts";

/** The share of a clause's words of substance that the source must have. */
const LEAST_SHARE = 0.6;

const stemsOf = (list: string): Set<string> => new Set(list.split(/\s+/).map(stem));
/** With these a summary tells that something was asked or wished for. */
const ASKING = stemsOf("ask want wonder need look try seek request help whether if how question");
/** A summary adds these to what was said. */
const REPORTING = stemsOf(
  `advise answer ask explain find help instead mention note point recommend reply report say seek suggest tell told think
  user want wonder`,
);

const SPOKEN = /^([^\s:.!?][^:.!?]{0,30}): (.*)$/s;
const CLAUSE_BREAK = /[,;] (?:and|but|so|while) |; /;
const NEGATION = /\b(?:no|not|never|nothing|nobody|cannot|without|(?:do|does|did|ca|wo|is)nt)\b|n['’]t\b/i;
const PROMISE = /['’]ll\b|\b(?:will|ill|going to|gonna|let me|can|ok|okay|sure|yes)\b/i;

interface Statement {
  speaker: string | undefined;
  text: string;
  stems: Set<string>;
}

/**
 * Tells whether a source supports a summary's sentence. Each clause has to be made mostly of the source's words, and
 * of those of the speaker whom it names. It must not turn a question into a fact, advice into a promise, or a no into
 * a yes. That drops some true paraphrases too, which costs less than a false claim does.
 */
export class SupportCheck {
  readonly #statements: Statement[];
  readonly #speakers: string[];

  /** In a chat, each sentence starts with its speaker. */
  constructor(sentences: string[]) {
    this.#statements = sentences.map((sentence) => {
      const [, speaker, text = sentence] = sentence.match(SPOKEN) ?? [];
      return { speaker: speaker && words(speaker)[0], text, stems: new Set(words(sentence).map(stem)) };
    });
    this.#speakers = [...new Set(this.#statements.flatMap(({ speaker }) => speaker ?? []))];
  }

  passes(sentence: string): boolean {
    return sentence.split(CLAUSE_BREAK).every((clause) => this.#supports(clause));
  }

  #supports(clause: string): boolean {
    const all = words(clause);
    const claim = contentWords(clause)
      .filter((word) => word.length > 1 && !this.#speakers.includes(word))
      .map(stem)
      .filter((each) => !REPORTING.has(each));
    const end = all.findIndex((word) => word !== "and" && !this.#speakers.includes(word));
    const subjects = all.slice(0, Math.max(0, end)).filter((word) => word !== "and");
    const pools =
      subjects.length > 0
        ? subjects.map((subject) => this.#statements.filter(({ speaker }) => speaker === subject))
        : [this.#statements];
    return pools.every((pool) => this.#isStatedIn(pool, clause, [...new Set(claim)]));
  }

  #isStatedIn(pool: Statement[], clause: string, claim: string[]): boolean {
    const sharedBy = (some: Statement[]): number =>
      claim.filter((each) => some.some(({ stems }) => stems.has(each))).length;
    const [own, any] = [pool, this.#statements].map((some) => maxBy(some, (each) => sharedBy([each])));
    if (!own || !any || sharedBy(pool) === 0 || sharedBy(this.#statements) < LEAST_SHARE * claim.length) {
      return false;
    }
    // Whoever agrees to a request takes over its words.
    const isAgreed = any.text.endsWith("?") && /\bwill\b/.test(clause) && /^(?:yes|sure|ok)/i.test(own.text);
    const isAnothers = sharedBy([any]) > sharedBy(pool) && !isAgreed;
    const isOnlyAsked = own.text.endsWith("?") && !words(clause).some((word) => ASKING.has(stem(word)));
    const isUnpromised =
      pool !== this.#statements && /\bwill\b/.test(clause) && !pool.some(({ text }) => PROMISE.test(text));
    const isReversed = NEGATION.test(clause)
      ? !NEGATION.test(own.text)
      : NEGATION.test(own.text) && sharedBy([withoutDenied(own)]) < sharedBy([own]) / 2;
    return !isAnothers && !isOnlyAsked && !isUnpromised && !isReversed;
  }
}

/** The statement without its parts that have a "not". */
function withoutDenied(statement: Statement): Statement {
  const parts = statement.text.split(/[,;(] ?| (?:but|although|because|and|so|if|when) /);
  return {
    ...statement,
    stems: new Set(parts.flatMap((part) => (NEGATION.test(part) ? [] : words(part).map(stem)))),
  };
}
