/** The numbers that suit one encoder. They are cosines unless they say otherwise. */
export interface Thresholds {
  topics: {
    /** The share of two texts' likeness that comes from their wording, and not from their vectors. */
    wordingShare: number;
    /** An off-topic text this close to a topic's example belongs to that topic, as with one for greetings. */
    claiming: number;
    /** Clauses that are closer than this are one subject, said twice. */
    sameSubject: number;
    /** The coefficients from which confidence starts, as `npm run bench -- prior` prints them. */
    rightTopic: number[];
    onTopic: number[];
  };
  filler: {
    /** A message is filler this close to some known filler. Each word of substance adds `aWord`, up to `most`. */
    bare: number;
    aWord: number;
    most: number;
    /** Search leaves out a short message only if it is this close. */
    remark: number;
    /** A cluster is small talk this close to filler in general, or to troubleshooting that names no subject. */
    chatter: number;
    vague: number;
  };
  /** Two texts of a kind are near copies of each other from here on. */
  nearCopy: { example: number; description: number; sentence: number };
  search: {
    /** A hit that lacks some of the query's words is weak below `least`, and below `sound` if it is `gap` from the best. */
    least: number;
    sound: number;
    gap: number;
    /** The least cosine with the query: of the model's term, and of a message that uses it in the query's sense. */
    term: number;
    use: number;
    /** The least with the nearest conversations: of a term that several messages have, and of one that only one has. */
    sharedTerm: number;
    loneTerm: number;
  };
  answer: {
    /** A tiny archive counts as crowded to this degree, so that a loose match does not stand out in it. */
    leastCrowding: number;
    /** The same for a suggestion. Most new questions have not been asked before, so it is held to a higher measure. */
    crowdingUnasked: number;
    /** Questions that are further apart are not compared when repeats are counted. */
    repeat: number;
  };
}

/** Chosen on training and development sets. A server's model is given these too. */
export const ENGLISH_THRESHOLDS: Thresholds = {
  topics: {
    wordingShare: 0.25,
    claiming: 0.55,
    sameSubject: 0.45,
    rightTopic: [1.08, 9.31, 1.02, 22.06, -0.5, -0.43],
    onTopic: [-3.08, 9.08, 11.05, 1.62, 0.21],
  },
  filler: { bare: 0.4, aWord: 0.08, most: 0.85, remark: 0.55, chatter: 0.48, vague: 0.7 },
  nearCopy: { example: 0.88, description: 0.92, sentence: 0.7 },
  search: { least: 0.3, sound: 0.4, gap: 0.3, term: 0.28, use: 0.4, sharedTerm: 0.32, loneTerm: 0.5 },
  answer: { leastCrowding: 0.36, crowdingUnasked: 0.56, repeat: 0.66 },
};

/**
 * Each cosine lets through about the same share of neighbouring messages in the training chat as the English one does.
 * Wording counts for less, since a message may share no word with its topic's examples. Search cuts lower, since a short
 * query is further from a message in another language.
 */
export const MULTILINGUAL_THRESHOLDS: Thresholds = {
  topics: {
    wordingShare: 0.1,
    claiming: 0.51,
    sameSubject: 0.41,
    rightTopic: [1.17, 11.47, -0.34, 7.78, -0.46, -0.4],
    onTopic: [-2.81, 8.51, 9.65, 1.55, 0.16],
  },
  filler: { bare: 0.36, aWord: 0.09, most: 0.88, remark: 0.51, chatter: 0.44, vague: 0.69 },
  nearCopy: { example: 0.92, description: 0.96, sentence: 0.69 },
  search: { least: 0.2, sound: 0.3, gap: 0.3, term: 0.23, use: 0.36, sharedTerm: 0.28, loneTerm: 0.46 },
  answer: { leastCrowding: 0.32, crowdingUnasked: 0.52, repeat: 0.64 },
};
