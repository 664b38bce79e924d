import { words } from "../text/words.ts";
import type { ExamplePicker } from "./example-picker.ts";

/** Where one request may end and another begin. */
const JOINT = /(?:(?<=[.?;]) |,? and |, (?=then|also))(?:(?:then|also|please|can you|could you),? ){0,3}/gi;
/** Each part has to be this like some tool's examples, as a cosine. */
const LEAST_LIKENESS = 0.25;

/** A request that asks for two things, taken apart. Undefined for any other. */
export async function twoRequestsIn(
  request: string,
  examples: ExamplePicker,
): Promise<[first: string, second: string] | undefined> {
  for (const { 0: joint, index } of request.matchAll(JOINT)) {
    const [first, second] = [request.slice(0, index), request.slice(index + joint.length)];
    const [opening = "", ...rest] = words(second);
    if (rest.length > 0 && words(first).length > 1 && examples.opensRequests(opening)) {
      const likeness = await Promise.all([first, second].map((part) => examples.likenessOf(part)));
      if (Math.min(...likeness) >= LEAST_LIKENESS) {
        return [first, second];
      }
    }
  }
  return undefined;
}
