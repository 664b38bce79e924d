import { closest, distance } from "fastest-levenshtein";
import type { Command } from "../../src/bot/commands/command.ts";
import type { Call } from "../../src/bot/events.ts";
import { plainText } from "../../src/text/slack-markup.ts";
import { flagOf, type Parameter, parametersOf } from "../../src/tool/parameters.ts";

// Slack gives a command as one line of text, from keyboards that curl quotes and join dashes. A key counts only if
// the command has it, so that "note: call back" is text.

/** A quote ends at a closing mark that ends a word, so an apostrophe within it is safe. */
const QUOTED = /(?:["“”„«][\s\S]*?["“”»]|['‘’][\s\S]*?['‘’])(?=[,;|]?(?:\s|$))/y;
const WORD = /(?:<[^<>]*>|\S)+/y;
const KEY = /(?:--|[–—])([a-z][\w-]*)[:=]?|([a-z][\w-]*)[:=]/iy;

interface Piece {
  start: number;
  end: number;
  isQuoted: boolean;
}

/** What follows a key, or what comes before the first. */
interface Run {
  parameter?: Parameter;
  isNegated?: boolean;
  pieces: Piece[];
}

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function readKey(
  text: string,
  index: number,
  parameters: Parameter[],
): (Run & { length: number }) | undefined {
  const match = matchAt(KEY, text, index);
  const typed = (match?.[1] ?? match?.[2] ?? "").toLowerCase().replaceAll("_", "-");
  const parameter = parameters.find(
    ({ key, type }) => typed === flagOf(key) || (type === "boolean" && typed === `no-${flagOf(key)}`),
  );
  if (!match || !parameter) {
    return undefined;
  }
  return { parameter, isNegated: typed !== flagOf(parameter.key), pieces: [], length: match[0].length };
}

function readRuns(text: string, parameters: Parameter[]): Run[] {
  const runs: Run[] = [{ pieces: [] }];
  for (let index = 0; index < text.length; ) {
    const key = readKey(text, index, parameters);
    const quoted = matchAt(QUOTED, text, index);
    const length = key?.length ?? (quoted ?? matchAt(WORD, text, index))?.[0].length ?? 0;
    if (key) {
      runs.push(key);
    } else if (length > 0) {
      runs.at(-1)?.pieces.push({ start: index, end: index + length, isQuoted: Boolean(quoted) });
    }
    index += length || 1;
  }
  return runs;
}

/** How many of the pieces after a key are its value. The others belong to the subject. */
function valueLength(text: string, { parameter, pieces }: Run, isSparing = false): number {
  if (!parameter) {
    return 0;
  }
  const { type, schema } = parameter;
  const words = pieces.map(({ start, end }) => text.slice(start, end));
  if (type === "boolean") {
    return /^["“]?(true|false|yes|no|on|off)["”]?$/i.test(words[0] ?? "") ? 1 : 0;
  }
  if ((type !== "string" && type !== "array") || schema.enum || schema.names === "channel") {
    return 1;
  }
  const least = words.findIndex((word) => type !== "array" || !word.endsWith(",")) + 1;
  return (isSparing && least) || words.length;
}

function readValue(text: string, { type, schema }: Parameter, spans: Piece[][]): string | string[] {
  const inside = ({ start, end }: Piece): string => plainText(text.slice(start + 1, end - 1));
  const words = spans.flat().filter(({ start, end }) => !/^[,;|]$/.test(text.slice(start, end)));
  const [first, second] = words;
  if (type === "array" && second && words.every(({ isQuoted }) => isQuoted)) {
    return words.map(inside);
  }
  const typed = spans.map((pieces) => text.slice(pieces[0]?.start, pieces.at(-1)?.end)).join(" ");
  const value = first?.isQuoted && !second ? inside(first) : plainText(typed);
  return schema.names === "channel" ? (/<#(\w+)/.exec(typed)?.[1] ?? value.replace(/^#/, "")) : value;
}

/** Undefined if there are words that the command has no place for. */
function readInput(text: string, command: Command): Call["input"] | undefined {
  const parameters = parametersOf(command);
  const [subject] = parameters;
  const runs = readRuns(text, parameters);
  // In "search period:yesterday reset password", the last value must leave some words for the required
  // subject.
  const hasSubject = runs.some(
    (run) => run.parameter === subject || run.pieces.length > valueLength(text, run),
  );
  const sparing = subject?.isRequired && !hasSubject && runs.findLast(({ pieces }) => pieces.length > 1);
  const input: Call["input"] = {};
  const loose: Piece[][] = [];
  for (const run of runs) {
    const { parameter, isNegated, pieces } = run;
    const length = valueLength(text, run, run === sparing);
    const value = pieces.slice(0, length);
    if (parameter?.type === "boolean" && length === 0) {
      input[parameter.key] = !isNegated;
    } else if (parameter) {
      input[parameter.key] = value.length > 0 ? readValue(text, parameter, [value]) : "";
    }
    if (pieces.length > length) {
      loose.push(pieces.slice(length));
    }
  }
  // Stray words cancel such a command: "forget that, what about refunds?" must not erase the member's
  // messages.
  if (subject?.type === "boolean") {
    return loose.flat().every(({ start, end }) => /^me$/i.test(text.slice(start, end))) ? input : undefined;
  }
  if (subject && loose.length > 0) {
    const given = input[subject.key];
    const value = readValue(text, subject, loose);
    input[subject.key] = typeof given === "string" ? `${given} ${value}` : value;
  }
  return input;
}

/** "unwatch #help erase": where no free text is expected, a switch needs no dashes. */
function withDashes(text: string, command: Command): string {
  const parameters = parametersOf(command);
  if (parameters.some(({ type, schema }) => type !== "boolean" && schema.names !== "channel")) {
    return text;
  }
  const switches = parameters.filter(({ type }) => type === "boolean").map(({ key }) => flagOf(key));
  return text.replace(/(?<!\S)[\w-]+(?!\S)/g, (word) =>
    switches.includes(word.toLowerCase()) ? `--${word}` : word,
  );
}

/** Parses the text after `/winnow` into a call. Text that names no command goes to the agent. */
export function readSlashText(typed: string, commands: Command[]): Call {
  const slash = commands.filter(({ kind }) => kind === "slash");
  const words = typed.trim().toLowerCase().split(/\s+/);
  const [first = "", second = "list"] = words;
  const command = slash.find(({ name }) => name === first || name === `${first} ${second}`);
  if (command) {
    const rest = typed.replace(command.name.includes(" ") ? /^\s*\S+\s*\S*/ : /^\s*\S+/, "");
    const isHelp = /^\s*(--|[–—])help\s*$/.test(rest);
    const input = isHelp ? undefined : readInput(withDashes(rest, command), command);
    return input ? { command: command.name, input } : { command: "help", input: { command: command.name } };
  }
  const names = slash.map(({ name }) => name.split(" ")[0] ?? name);
  const isSlip =
    words.length === 1 ||
    distance(first, closest(first, names)) <= (first.length > 5 ? 2 : first.length > 4 ? 1 : 0);
  return isSlip
    ? { command: "help", input: first ? { command: first.slice(0, 100) } : {} }
    : { command: "ask", input: { request: plainText(typed) } };
}
