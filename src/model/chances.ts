import { isMap, isNode, parseDocument } from "yaml";
import { mean } from "../math/mean.ts";

export interface ScoredToken {
  token: string;
  logprob: number;
}

/**
 * For each key of the JSON object that the tokens spell, the chance that the model gave its whole value. Prose has
 * the one key `prose`, with the mean chance of a token.
 */
export function chancesIn(tokens: ScoredToken[]): Record<string, number> {
  let length = 0;
  const placed = tokens.map(({ token, logprob }) => {
    length += token.length;
    return { start: length - token.length, end: length, logprob };
  });
  const text = tokens.map(({ token }) => token).join("");
  if (!text.trimStart().startsWith("{")) {
    return { prose: mean(tokens.map(({ logprob }) => Math.exp(logprob))) };
  }
  // JSON is YAML, whose parser tells where each value stands.
  const { contents } = parseDocument(text);
  const chances = (isMap(contents) ? contents.items : []).map(({ key, value }) => {
    const [from = 0, to = 0] = (isNode(value) && value.range) || [];
    const own = placed.filter(({ start, end }) => start < to && end > from);
    return [String(key), Math.exp(own.reduce((sum, { logprob }) => sum + logprob, 0))];
  });
  return Object.fromEntries(chances);
}
