import { expect, it } from "vitest";
import { extractionPrompt } from "../../prompts/extraction.ts";
import { exampleOf, faultIn } from "../../src/training/training-example.ts";
import { Dice } from "../../training/dataset/dice.ts";
import { listingLessons, writtenGroups } from "../../training/dataset/listing.ts";
import { summaries } from "../../training/dataset/summaries.ts";
import { descriptions, expansion, generation } from "../../training/dataset/writing.ts";

it.each(["extraction", "entities"])(
  "every written %s example is a valid call with values from its text",
  (folder) => {
    const dice = new Dice(1);
    const groups = writtenGroups(folder).map((group) => listingLessons(group, extractionPrompt, dice));
    expect(groups.length).toBeGreaterThan(100);
    for (const example of groups.flatMap(({ examples }) => examples)) {
      expect(faultIn(example)).toBeUndefined();
      for (const { value } of example.call.arguments.found) {
        expect(example.prompt.input.split("\n\nText: ")[1]).toContain(value);
      }
    }
  },
);

/** The public data is not in the repository. */
const sets = { rows: () => [] };
const chat = { labels: new Map(), conversation: () => [{ author: "ana", text: "It is down." }] };

it.each([descriptions, expansion, generation, summaries])(
  "every written example of $name is a valid call",
  (task) => {
    const examples = [...task({ dice: new Dice(1), sets, chat })].flatMap((group) => group.examples);
    expect(examples.length).toBeGreaterThan(100);
    expect(examples.flatMap((example) => faultIn(example) ?? [])).toEqual([]);
  },
);

it("the same seed words a schema alike, and another differently", () => {
  const [group] = writtenGroups("extraction");
  const inputFor = (seed) => listingLessons(group, extractionPrompt, new Dice(seed)).examples[0].prompt.input;
  expect(inputFor(1)).toBe(inputFor(1));
  expect(inputFor(1)).not.toBe(inputFor(2));
});

it("a lesson that the grammar could not give is at fault", () => {
  const prompt = extractionPrompt([["city", ""]], "Porto", 2);
  expect(faultIn(exampleOf(prompt, { found: [{ value: "Porto", field: "town" }] }))).toMatch(/field/);
  expect(faultIn(exampleOf(prompt, { found: [], more: 1 }))).toMatch(/more/);
});
