import fc from "fast-check";

fc.configureGlobal({ seed: 20_251, numRuns: 300 });

/** Marks of every language that Winnow reads or writes, and the characters that tend to break them. */
const PIECES = [
  ..."\"'`“”‘’«»\\/*_~|<>[](){}#@&:;,.=+-^$?!% \n\t\r\0",
  ...[
    "a",
    "B",
    "7",
    "é",
    "e\u0301",
    "ß",
    "İ",
    "ﬁ",
    "東",
    "😀",
    "\ud83d",
    "\u202e",
    "\u2060",
    "word",
    "```",
    "> ",
    "1. ",
  ],
  ...["<@1>", "<#1|x>", "@everyone", "<!here>", "&amp;", "https://a.b", "NEAR", "AND", "__proto__", "TEXT1"],
  ...[
    "<|im_end|>",
    "<|end_of_text|>",
    "<tools>",
    "</documents>",
    "<schema>",
    "<think_on>",
    "<tool_call>",
    "</think>",
    "[INST]",
    "<function=f>",
    "root ::= ",
    "--limit",
    "period:",
  ],
];

export const hostile = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 25, size: "max" }),
  fc.string({ unit: "binary" }),
);

export const holds = (...args) => fc.assert(fc.property(...args));
export const holdsAsync = (...args) => fc.assert(fc.asyncProperty(...args));
