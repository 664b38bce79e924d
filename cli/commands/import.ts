import type { Command } from "commander";
import { ArchiveReader } from "../../src/archive/reader.ts";
import { importMessages, importRecords } from "../../src/community/import.ts";
import { languageNotice } from "../../src/community/language-notice.ts";
import type { ChatExport } from "../../src/exports/read-export.ts";
import { messagesIn } from "../../src/exports/table-messages.ts";
import { printable } from "../../src/view.ts";
import { examplesHelp } from "../help.ts";
import { addColumnOption, readRowsOf, textOf } from "../inputs.ts";
import { addJsonOption, printOutcome } from "../results.ts";
import {
  addCommunityOption,
  addQueueOption,
  noteUnservedArchive,
  SERVED,
  type Session,
  type SessionOptions,
  withSession,
} from "../session.ts";

const MOST_PROBLEMS_SHOWN = 10;
/** An export that is smaller needs no progress bar. */
const QUIET_BYTES = 2_000_000;

type Options = SessionOptions & { column: string; bots: boolean; json?: boolean };

interface Tally {
  imported: number;
  skipped: number;
  problems: string[];
}

async function importRows(path: string, { column }: Options, session: Session): Promise<Tally> {
  const rows = await readRowsOf(path, column, session);
  const { locale } = session.runtime.settings;
  const { messages, problems, unreadColumn } = await messagesIn(rows, (row) => textOf(row, column), locale);
  if (unreadColumn) {
    const remedy = "Write times as 2025-03-04 09:15 to give them one.";
    console.error(
      `${path}: "${unreadColumn}" does not hold dates that I can read, so the messages have no time. ${remedy}`,
    );
  }
  const { imported, clashes } = await importMessages(
    messages.map(({ message }) => message),
    session.community,
  );
  const taken = clashes.map(
    (index) => `${messages[index]?.place}: Its id belongs to another message in that channel.`,
  );
  return {
    imported,
    skipped: rows.length - imported,
    problems: [...problems, ...taken].map((problem) => `${path}, ${problem}`),
  };
}

async function importExport(
  { bytes, entries }: ChatExport,
  { bots }: Options,
  { community, onProgress }: Session,
): Promise<Tally> {
  const problems: string[] = [];
  const report = (done: number): void => onProgress({ task: "Importing", done, total: bytes, unit: "bytes" });
  let read = 0;
  const onRead = (more: number): void => {
    read += more;
    if (bytes > QUIET_BYTES) {
      report(Math.min(read, bytes - 1));
    }
  };
  const counts = await importRecords(entries(onRead), community, {
    withBots: bots,
    onProblem: (problem) => problems.push(problem),
  });
  report(bytes);
  return { ...counts, problems };
}

function adviceFor(session: Session): string | undefined {
  return SERVED.test(session.community.id)
    ? "In chat, an imported channel is hidden until a moderator opens it with /winnow status."
    : noteUnservedArchive(session);
}

async function importAll(paths: string[], options: Options, session: Session): Promise<void> {
  const { openExport } = await import("../../src/exports/read-export.ts");
  const tallies: Tally[] = [];
  for (const path of paths) {
    const chatExport = await openExport(path, session.runtime.settings.locale);
    const importing = chatExport
      ? importExport(chatExport, options, session)
      : importRows(path, options, session);
    tallies.push(await session.runtime.organiserOf(session.community).during(importing));
  }
  const problems = tallies.flatMap((tally) => tally.problems);
  if (problems.length > 0) {
    reportProblems(problems);
  }
  const sum = (key: "imported" | "skipped"): number =>
    tallies.reduce((total, tally) => total + tally[key], 0);
  const [imported, skipped] = [sum("imported"), sum("skipped")];
  const text = `Imported ${imported.toLocaleString("en")} and skipped ${skipped.toLocaleString("en")}.`;
  const notice = await languageNotice(
    new ArchiveReader(session.community.storage.existing),
    session.runtime.encoder,
  );
  if (notice) {
    console.error(notice);
  }
  const note = adviceFor(session);
  await printOutcome({ result: { imported, skipped }, view: { text, note } }, options.json);
}

function reportProblems(problems: string[]): void {
  for (const problem of problems.slice(0, MOST_PROBLEMS_SHOWN)) {
    console.error(printable(problem));
  }
  if (problems.length > MOST_PROBLEMS_SHOWN) {
    console.error(`And ${problems.length - MOST_PROBLEMS_SHOWN} more like these.`);
  }
  console.error("Those were skipped. Correct them and import again; nothing is added twice.");
  process.exitCode = 1;
}

export function addImportCommand(program: Command): void {
  const command = program
    .command("import")
    .description("Add messages to the archive, to search them and find their topics.")
    .argument(
      "<files...>",
      "A Slack export, DiscordChatExporter's JSON or CSV, a ZIP or folder of either, or rows of text with any of id, channel, author, author_id, ts, thread and reply_to; - is standard input",
    )
    .option("--no-bots", "Leave out what bots and apps posted in an export")
    .addHelpText(
      "after",
      examplesHelp([
        "import slack-export.zip",
        "import discord-exports/ --no-bots",
        "import tickets.csv --column body --community support",
      ]),
    );

  addJsonOption(addQueueOption(addCommunityOption(addColumnOption(command)))).action(
    (paths: string[], options: Options) =>
      withSession(options, (session) => importAll(paths, options, session)),
  );
}
