const STRIPE_PREFIXES =
  "[prs]k_(?:test|live)|whsec|acct|card|ch|cs_(?:test|live)|cus|evt|in|pi|pm|py|req|seti|src|sub|tok";

const REPLACEMENTS: [RegExp, string][] = [
  [/(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+/g, "[email]"],
  [/\b\d{1,3}(?:\.\d{1,3}){3}\b/g, "[ip]"],
  [/\b[\da-f]{2}(?::[\da-f]{2}){5}\b/gi, "[mac]"],
  [new RegExp(`\\b(${STRIPE_PREFIXES})_[A-Za-z\\d]{10}\\w*`, "g"), "$1_[id]"],
  [/(\/home\/|\/~|\/User:)[\w.-]+/g, "$1someone"],
];

/** Takes out addresses, Stripe's keys and ids, and the user names in home folders and profile links. */
export const redact = (text: string): string =>
  REPLACEMENTS.reduce((rest, [pattern, mark]) => rest.replace(pattern, mark), text);
