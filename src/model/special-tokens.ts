// A server parses special tokens anywhere in a message, so a member could end their turn and forge the next
// one. The server's vocabulary is unknown, so anything that looks like a special token gets an invisible
// character inside it.

const JOINER = "\u2060";
const OPENING =
  /<(?=[|｜][^\s<>]{1,40}[|｜]?>|\/?(?:s|bos|eos|think(?:_on|_off)?|tool_call|tool_response|tools|schema|documents|start_of_turn|end_of_turn|end_of_utterance|image|fake_token_around_image|global-img|row_\d_col_\d|__media\w{0,60})>)|\[(?=\/?(?:INST|SYSTEM_PROMPT|TOOL_CALLS|TOOL_RESULTS|AVAILABLE_TOOLS)\])/g;
const BROKEN = new RegExp(`([<[])${JOINER}`, "g");

/** The request, with no special token in any of its texts. */
export const defused = <T>(request: T): T =>
  JSON.parse(JSON.stringify(request).replace(OPENING, `$&${JOINER}`));

/** The answer, with the invisible characters removed from any text that it copied. */
export const restored = <T>(answer: T): T => JSON.parse(JSON.stringify(answer).replace(BROKEN, "$1"));
