// Messages to one person look alike to the encoder, whatever they are about. Clusters must not be of people.

const OPENING = /^\s*([\p{L}\d_.-]+)\s*[:,]\s+/u;
const MENTION = /(?<!\S)@[\p{L}\d_.-]+[:,]?/gu;
const WORD = /[\p{L}\d_]+/gu;

/** Such as `ana_r` or `bo42`, which no dictionary has. */
const isHandle = (name: string): boolean => /^\p{Ll}{2,}[\d_]/u.test(name);

/** Gives a function that takes people's names out of a text. It knows them as authors, or by how they are used. */
export function nameRemover(texts: string[], authors: string[]): (text: string) => string {
  const known = new Set(authors.map((author) => author.toLowerCase()));
  const addressed = texts.flatMap((text) => text.match(OPENING)?.[1] ?? []).filter(isHandle);
  const handles = new Set([...known, ...addressed].filter(isHandle));
  return (text) =>
    text
      .replace(OPENING, (opening, name: string) =>
        known.has(name.toLowerCase()) || isHandle(name) ? "" : opening,
      )
      .replace(MENTION, "")
      .replace(WORD, (word) => (handles.has(word) ? "" : word))
      .trim();
}
