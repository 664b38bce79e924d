import type { Command } from "commander";
import { WinnowError } from "../../src/base/errors.ts";
import { type DocumentLinks, DocumentShelf } from "../../src/conversations/documents/shelf.ts";
import { counted } from "../../src/text/excerpt.ts";
import { printable } from "../../src/view.ts";
import { examplesHelp } from "../help.ts";
import { addJsonOption, printOutcome } from "../results.ts";
import {
  addCommunityOption,
  noteUnservedArchive,
  type Session,
  type SessionOptions,
  withCommunity,
  withSession,
} from "../session.ts";

type Options = SessionOptions & DocumentLinks & { json?: boolean };

const FOR_ALL = "Every member of this community may read these documents, in any channel.";

const shelfOf = ({ community, runtime }: Session): DocumentShelf =>
  new DocumentShelf(community.storage, runtime);

async function add(paths: string[], options: Options, session: Session): Promise<void> {
  const { problems, ...result } = await shelfOf(session).add(paths, options, session.onProgress);
  for (const problem of problems) {
    console.error(printable(problem));
    process.exitCode = 1;
  }
  const { added, changed, unchanged, removed } = result;
  const text = `Added ${counted(added, "document")}; ${changed} changed, ${unchanged} unchanged and ${removed} removed.`;
  const note = [FOR_ALL, noteUnservedArchive(session) ?? []].flat().join("\n");
  if (options.json) {
    console.error(note);
  }
  await printOutcome({ result, view: { text, note } }, options.json);
}

function list(options: Options, session: Session): Promise<void> {
  const documents = shelfOf(session).list();
  const items = documents.map(({ name, title, passages }) => ({
    text: title,
    caption: `${counted(passages, "passage")} · ${name}`,
  }));
  const view =
    items.length > 0
      ? { items, note: FOR_ALL }
      : { text: "There are no documents. Add some with: winnow docs add PATH" };
  return printOutcome({ result: { documents }, view }, options.json);
}

function remove(paths: string[], options: Options, session: Session): Promise<void> {
  const removed = shelfOf(session).remove(paths);
  if (removed === 0) {
    throw new WinnowError(
      "invalid_input",
      `No document was added from ${paths.join(", ")}. "winnow docs list" shows their paths.`,
    );
  }
  return printOutcome(
    { result: { removed }, view: { text: `Removed ${counted(removed, "document")}.` } },
    options.json,
  );
}

export function addDocsCommand(program: Command): void {
  const docs = program.command("docs").description("Keep the documents that answers may be quoted from.");
  const subcommand = (name: string, description: string): Command =>
    addJsonOption(addCommunityOption(docs.command(name).description(description)));

  subcommand("add", "Add files or folders, or replace what has changed in them. Every member may read them.")
    .argument("<paths...>", "Markdown, HTML, text, PDF, Word, tables or pictures")
    .option("--base-url <address>", "Where the folder is on the web, for links")
    .option("--no-extensions", 'Leave ".md" and the like out of links')
    .addHelpText(
      "after",
      examplesHelp([
        "docs add faq.md",
        "docs add docs/ --base-url https://example.com/docs/ --no-extensions",
      ]),
    )
    .action((paths: string[], options: Options) =>
      withSession(options, (session) => add(paths, options, session)),
    );
  subcommand("list", "List the documents.").action((options: Options) =>
    withCommunity(options, (session) => list(options, session)),
  );
  subcommand("remove", "Remove documents.")
    .argument("<paths...>", "Files or folders, as they were added")
    .action((paths: string[], options: Options) =>
      withCommunity(options, (session) => remove(paths, options, session)),
    );
}
