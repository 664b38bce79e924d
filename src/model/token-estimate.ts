/** A word with digits in it, such as a hash or a key; a plain word; white space; any other character. */
const PIECES = /( ?[A-Za-z]{0,40}\d[A-Za-z\d]*)|[A-Z]?[a-z]+|\n|\s{2,}|\S/gu;

/**
 * A count of tokens that errs high. An outside server's tokenizer is unknown, and Ollama cuts an overlong
 * prompt without saying so, so the budget has to be kept here.
 */
export function estimateTokens(text: string): number {
  let tokens = 0;
  for (const [piece, code] of text.matchAll(PIECES)) {
    if (code) {
      tokens += code.length;
    } else if (/^[A-Za-z]/.test(piece)) {
      tokens += Math.ceil(piece.length / (piece.length > 12 ? 2 : 4));
    } else if (piece.trim() === "") {
      tokens += Math.ceil(piece.length / 4);
    } else {
      tokens += Math.max(1, Buffer.byteLength(piece) * 0.6);
    }
  }
  return Math.ceil(tokens);
}
