/** The end of a command's help. Each example is what follows `winnow`. */
export function examplesHelp(examples: string[]): string {
  return `\nExamples:\n${examples.map((example) => `  winnow ${example}`).join("\n")}`;
}
