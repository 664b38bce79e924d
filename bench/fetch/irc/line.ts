export interface Said {
  /** The #ubuntu logs give none. */
  date: string | undefined;
  /** HH:MM:SS */
  time: string;
  nick: string;
  text: string;
}

const STAMPED =
  /^(?:\S+ (?<date>\d{4}-\d\d-\d\d) )?\[(?<minute>\d\d:\d\d)(?<second>:\d\d)?\] +(?<rest>\S.*)/s;
const MESSAGE = /^<(?<nick>[^>]+)>(?<text>.*)/s;
const ACTION = /^\* (?<nick>\S+)(?<text>.*)/s;

/**
 * What a line of a log says, if it is a message or an action. Notices give nothing. Nor do actions written as
 * `=== nick waves` or `*nick waves`: the labelled files have no ids for them.
 */
export function parseLine(line: string): Said | undefined {
  const { date, minute, second = ":00", rest = "" } = line.match(STAMPED)?.groups ?? {};
  const action = rest.match(ACTION);
  const said = (action ?? rest.match(MESSAGE))?.groups;
  // The older logs put a space after every "]", even in a nickname.
  const nick = said?.nick?.replace(/\s/g, "");
  const text = said?.text?.trim();
  return nick && text
    ? { date, time: `${minute}${second}`, nick, text: action ? `/me ${text}` : text }
    : undefined;
}
