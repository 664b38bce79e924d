/**
 * A count of tokens that errs high. An outside server's tokenizer is unknown, and Ollama cuts an overlong
 * prompt without saying so, so the budget has to be kept here.
 */
export function estimateTokens(text: string): number {
  let tokens = 0;
  for (const [piece] of text.matchAll(/[A-Z]?[a-z]+|\n|\s{2,}|\S/gu)) {
    if (/^[A-Za-z]/.test(piece)) tokens += Math.ceil(piece.length / (piece.length > 12 ? 2 : 4));
    else if (piece.trim() === "") tokens += Math.ceil(piece.length / 4);
    else tokens += Math.max(1, Buffer.byteLength(piece) * 0.6);
  }
  return Math.ceil(tokens);
}
