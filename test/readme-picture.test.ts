// @module-tag slow
import MarkdownIt from "markdown-it";
import { expect, it } from "vitest";
import { packageFile } from "../src/base/package-file.ts";
import { readDocument } from "../src/files/document.ts";
import { daysAgo, liveBot } from "./bot/live-bot.ts";
import { openPage } from "./servers/browser.ts";

const QUESTION = "my first print won't stick to the bed, what should I do?";
const STYLE = `
  body { margin: 0; padding: 8px 20px 20px; width: 700px; background: #313338; color: #dbdee1; font: 15px/1.35 sans-serif }
  h3 { margin: 14px 0 3px; font-size: 15px; color: white } small { color: #949ba4; font-weight: normal }
  blockquote { margin: 4px 0; padding: 10px 14px; border-left: 4px solid #d9a441; border-radius: 4px; background: #2b2d31 }
  blockquote > :first-child { margin-top: 0 } p { margin: 1px 0; font-size: 14px } a { color: #00a8fc; text-decoration: none }
  h4 { margin: 8px 0 0; font-size: 13px; color: white }
  button { margin: 4px 8px 0 0; padding: 7px 16px; border: 0; border-radius: 4px; background: #4e5058; color: white }`;

const markdown = new MarkdownIt();
const tag = (name, text) => (text ? `<${name}>${markdown.renderInline(text)}</${name}>` : "");

function drawn({ raw: { embeds, components = [] } }, remark) {
  const cards = embeds.map(({ title, description, fields = [], footer }) => {
    const rows = fields.map(({ name, value }) => tag("h4", name) + tag("p", value));
    return `<blockquote>${tag("h3", title)}${tag("p", description)}${rows.join("")}${tag("small", footer?.text)}</blockquote>`;
  });
  const controls = components
    .flatMap((row) => row.components)
    .map((each) => tag("button", each.label ?? `${each.placeholder} ▾`));
  return `<h3>Winnow ${tag("small", remark)}</h3>${cards.join("")}${controls.join("")}`;
}

// With README_PICTURE=docs/chat.png, this draws the README's picture from what the bot sends about the sample community.
it.runIf(process.env.README_PICTURE)("suggests an answer, and lists who is waiting", async () => {
  const { server, mod, help, ...bot } = await liveBot("discord");
  const { topics, messages } = readDocument(packageFile("data/sample-community.yaml"));
  bot.community.topics.save(topics);
  const members = new Map(
    [...new Set(messages.map(([, , author]) => author))].map((name) => [name, server.addMember(name)]),
  );
  const ids = [];
  for (const [days, channel, author, text, back] of messages) {
    const options = { at: daysAgo(days), replyTo: ids[ids.length - back] };
    ids.push(channel === "help" ? server.say(members.get(author), help, text, options) : undefined);
  }
  await bot.watch(help);
  await bot.command(mod, help, "suggest");
  const waiting = await bot.command(mod, help, "conversations", { status: "unanswered" });
  const suggestion = await bot.answerAfter(() =>
    server.say(server.addMember("fresh_filament"), help, QUESTION),
  );
  expect([suggestion.text, waiting.text]).toEqual([
    expect.stringMatching(/answered before/),
    expect.stringMatching(/unanswered/),
  ]);

  const page = await openPage();
  await page.setViewportSize({ width: 740, height: 100 });
  await page.setContent(
    `<style>${STYLE}</style><h3>fresh_filament</h3>${QUESTION}${drawn(suggestion, "replying to fresh_filament")}
     ${drawn(waiting, "to a moderator who used /questions conversations status:unanswered")}`,
  );
  await page.screenshot({ path: process.env.README_PICTURE, fullPage: true });
});
