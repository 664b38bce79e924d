// A server reads a model's special tokens wherever they stand, so a member could end their turn and forge the
// next. Its vocabulary is not known here, so whatever has the look of one is broken by an invisible character.

const JOINER = "\u2060";
const OPENING =
  /<(?=[|｜][^\s<>]{1,40}[|｜]?>|\/?(?:s|bos|eos|think(?:_on|_off)?|tool_call|tool_response|tools|schema|documents|start_of_turn|end_of_turn)>)|\[(?=\/?(?:INST|SYSTEM_PROMPT|TOOL_CALLS|TOOL_RESULTS|AVAILABLE_TOOLS)\])/g;
const BROKEN = new RegExp(`([<[])${JOINER}`, "g");

/** The request, with no special token in any of its texts. */
export const defused = <T>(request: T): T =>
  JSON.parse(JSON.stringify(request).replace(OPENING, `$&${JOINER}`));

/** The answer, with whatever it copied as the member wrote it. */
export const restored = <T>(answer: T): T => JSON.parse(JSON.stringify(answer).replace(BROKEN, "$1"));
