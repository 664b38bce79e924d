import { expect, it } from "vitest";
import { readSlashText } from "../../adapters/slack/slash-text.ts";
import { allChatCommands } from "../../cli/connect.ts";

const commands = allChatCommands();

it.each([
  ["search reset password", "search", { query: "reset password" }],
  [
    "  SEARCH  “reset password”  Period:‘last week’ ",
    "search",
    { query: "reset password", period: "last week" },
  ],
  [
    "search reset password period: last week limit=3",
    "search",
    { query: "reset password", period: "last week", limit: "3" },
  ],
  [
    "search —limit 3 --no-expand can’t log in",
    "search",
    { query: "can’t log in", limit: "3", expand: false },
  ],
  ["search period:yesterday reset password", "search", { query: "reset password", period: "yesterday" }],
  [
    "search period:yesterday reset password limit:2",
    "search",
    { query: "reset password", period: "yesterday", limit: "2" },
  ],
  ["search channel:<#C0123ABCD|> invoices", "search", { query: "invoices", channel: "C0123ABCD" }],
  ["search invoices channel:#sales", "search", { query: "invoices", channel: "sales" }],
  ['search "what does limit: 5 mean"', "search", { query: "what does limit: 5 mean" }],
  ["classify note: it’s “broken” &amp; a &lt; b", "classify", { text: "note: it’s “broken” & a < b" }],
  ['classify "unclosed and\non two lines', "classify", { text: '"unclosed and\non two lines' }],
  ["classify 'tis the users' problem", "classify", { text: "'tis the users' problem" }],
  [
    "extract fields:name, email I am Al, <mailto:al@example.org|al@example.org>",
    "extract",
    { fields: "name, email", text: "I am Al, al@example.org" },
  ],
  [
    "extract see <http://example.org|example.org> schema:contact",
    "extract",
    { text: "see example.org", schema: "contact" },
  ],
  ["name “one, two” “three”", "name", { messages: ["one, two", "three"] }],
  ["topics", "topics list", {}],
  [
    "topics add App crashes about: It stops examples: it froze | it closed",
    "topics add",
    { topic: "App crashes", about: "It stops", examples: "it froze | it closed" },
  ],
  [
    "topics actions Billing reaction::eyes: triage:<#C0123ABCD|triage>",
    "topics actions",
    { topic: "Billing", reaction: ":eyes:", triage: "C0123ABCD" },
  ],
  [
    'schemas save sale fields:{"fields": {"item": "what is sold"}}',
    "schemas save",
    { schema: "sale", fields: '{"fields": {"item": "what is sold"}}' },
  ],
  ["unwatch <#C0123ABCD|help> erase", "unwatch", { channel: "C0123ABCD", erase: true }],
  ["forget that, what was said about refunds?", "help", { command: "forget" }],
  ["forget what does opt-out do?", "help", { command: "forget" }],
  ["forget me", "forget", {}],
  ["which messages mention refunds", "ask", { request: "which messages mention refunds" }],
  ["forget opt-out", "forget", { optOut: true }],
  ["forget opt_out: no", "forget", { optOut: "no" }],
  ["", "help", {}],
  ["search --help", "help", { command: "search" }],
  ["serach invoices", "help", { command: "serach" }],
  ["topics delete Billing", "help", { command: "topics" }],
  ["what topic is “I was charged twice”?", "ask", { request: "what topic is “I was charged twice”?" }],
  ["where is my invoice?", "ask", { request: "where is my invoice?" }],
])("reads /winnow %j", (typed, command, input) => {
  expect(readSlashText(typed, commands)).toEqual({ command, input });
});
