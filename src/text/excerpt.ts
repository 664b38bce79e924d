/** The text on one line, ending in an ellipsis where it had to be shortened. */
export function excerpt(text: string, mostCharacters: number): string {
  return shortened(text.replace(/\s+/g, " ").trim(), mostCharacters);
}

/** As `excerpt`, but it keeps the line breaks, which code needs. */
export function shortened(text: string, mostCharacters: number): string {
  return text.length <= mostCharacters
    ? text
    : `${text.slice(0, mostCharacters).replace(/\s\S{0,20}$|\p{Surrogate}$/u, "")}…`;
}

/** Names for an error message, which should not run on for pages. */
export function listSome(names: string[], most = 12): string {
  const rest = names.length > most ? ` and ${names.length - most} more` : "";
  return names.slice(0, most).join(", ") + rest;
}

/** Such as "1 message" or "1,200 messages". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A share that was measured, or a dash where there is none. */
export const share = (value: number | null): string => (value === null ? "-" : `${Math.round(value * 100)}%`);

/** A confidence, rounded down so that it never claims to be certain. */
export const percent = (share: number): string => `${Math.min(99, Math.floor(share * 100))}%`;
