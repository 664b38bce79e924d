/** Blank lines within the text stay, since the sources refer to lines by number. */
export const linesOf = (text: string): string[] => text.replace(/\r?\n$/, "").split(/\r?\n/);
