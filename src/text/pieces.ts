/**
 * Escapes the text, in pieces of at most `most` characters each. A piece ends at a line or a word where it can,
 * and never within a character or its escape.
 */
export function escapedPieces(text: string, most: number, escaped: (text: string) => string): string[] {
  const pieces: string[] = [];
  for (let rest = text; rest !== ""; ) {
    let piece = rest.slice(0, most);
    while (escaped(piece).length > most) {
      piece = piece.slice(0, Math.floor(piece.length * 0.9));
    }
    if (piece.length < rest.length) {
      const ends = [piece.lastIndexOf("\n"), piece.lastIndexOf(" ")];
      const end = ends.find((index) => index > piece.length / 2);
      piece = end ? piece.slice(0, end + 1) : piece.replace(/\p{Surrogate}$/u, "");
    }
    if (piece.trim()) {
      pieces.push(escaped(piece));
    }
    rest = rest.slice(piece.length);
  }
  return pieces;
}
