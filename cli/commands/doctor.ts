import { accessSync, constants, mkdirSync, statSync } from "node:fs";
import type { Command } from "commander";
import { signalled } from "../../adapters/terminal/draw-view.ts";
import { Archive } from "../../src/archive/archive.ts";
import { archivePath } from "../../src/archive/data-folder.ts";
import { ArchiveReader } from "../../src/archive/reader.ts";
import { codeOf, WinnowError } from "../../src/base/errors.ts";
import { allSetAside } from "../../src/bot/ownership.ts";
import type { Finding } from "../../src/bot/platform.ts";
import { languageNotice } from "../../src/community/language-notice.ts";
import type { Runtime } from "../../src/runtime/runtime.ts";
import { readSettings, type Settings } from "../../src/settings.ts";
import { counted } from "../../src/text/excerpt.ts";
import { printable } from "../../src/view.ts";
import { coreTools } from "../../tools/index.ts";
import { readChatSettings } from "../chat-settings.ts";
import { print } from "../results.ts";
import { type Session, withSession } from "../session.ts";
import { unreadableArchiveNotes } from "../unreadable-archives.ts";

type Check = () => Promise<Finding[]>;

const fine = (text: string): Finding[] => [{ isFine: true, text }];

function checkFolder(path: string): Finding[] {
  try {
    mkdirSync(path, { recursive: true });
    accessSync(path, constants.W_OK);
    return fine(`Archives are kept in ${path}.`);
  } catch (error) {
    return [
      {
        isFine: false,
        text: `Cannot write to ${path} (${codeOf(error)}). Set WINNOW_DATA_DIR to another folder.`,
      },
    ];
  }
}

async function checkArchive(id: string, { settings, encoder }: Runtime): Promise<Finding[]> {
  const path = archivePath(settings.dataDir, id);
  if (statSync(path).size === 0) {
    return [
      { isFine: false, text: `${path} is empty. Restore it from a backup, or delete it to start afresh.` },
    ];
  }
  const archive = new Archive(path, settings);
  try {
    archive.check();
    const notice = await languageNotice(new ArchiveReader(archive), encoder);
    return [
      ...fine(`It is sound, and holds ${counted(archive.messages.count(), "message")}.`),
      ...(notice ? [{ isFine: false, text: notice }] : []),
    ];
  } finally {
    archive.close();
  }
}

function platformChecks({ runtime }: Session): Record<string, Check> {
  const { discord, slack } = readChatSettings(process.env);
  const none =
    'No tokens are set, so Winnow runs only in the terminal. Start with "winnow setup discord" or "winnow setup slack".';
  return {
    ...(!discord && !slack && { Chat: async () => fine(none) }),
    ...(discord && {
      Discord: async () => (await import("../../adapters/discord/setup.ts")).checkDiscord(discord),
    }),
    ...(slack && {
      Slack: async () => (await import("../../adapters/slack/setup.ts")).checkSlack(slack, runtime.logger),
    }),
  };
}

function ownChecks({ runtime }: Session, { redisUrl, llmApiUrl }: Settings): Record<string, Check> {
  const community = runtime.openCommunity("doctor", { inMemory: true });
  return {
    Data: async () => [
      ...checkFolder(runtime.dataDir),
      ...unreadableArchiveNotes(runtime.dataDir).map((text) => ({ isFine: false, text })),
    ],
    ...Object.fromEntries(
      runtime.storedCommunities().map((id) => [`Archive ${id}`, () => checkArchive(id, runtime)]),
    ),
    async Inbox() {
      return allSetAside(runtime.settings).map(({ key, reason, at }) => ({
        isFine: false,
        text: `${key} was set aside on ${new Date(at).toISOString().slice(0, 10)}. ${reason}`,
      }));
    },
    async State() {
      await runtime.state.count("doctor", 1000);
      return fine(
        redisUrl
          ? `Redis answers at ${new URL(redisUrl).host}.`
          : "REDIS_URL is not set, so it is kept in SQLite.",
      );
    },
    async Encoder() {
      await community.profile.classify("Is this working?");
      return fine("It classifies a message.");
    },
    async Model() {
      await runtime.run(coreTools.expand_query, { query: "reset password" }, community);
      return fine(
        `${llmApiUrl ? `The server at ${llmApiUrl}` : "The embedded model"} makes a valid tool call.`,
      );
    },
  };
}

/** If a check throws, the error is reported as a finding and the other checks still run. */
async function report(subject: string, check: Check): Promise<void> {
  const findings = await check().catch((error: unknown) => {
    if (!(error instanceof WinnowError)) {
      throw error;
    }
    return [{ isFine: false, text: error.message }];
  });
  for (const { isFine, text } of findings) {
    await print(
      `${signalled(isFine ? "ok " : "FIX", isFine)}  ${subject}: ${printable(text).replaceAll("\n", " ")}`,
    );
    if (!isFine) {
      process.exitCode = 1;
    }
  }
}

export function addDoctorCommand(program: Command): void {
  program
    .command("doctor")
    .description("Check the tokens, intents, scopes, models, archives and Redis, and say what to fix.")
    .action(() =>
      withSession({}, async (session) => {
        const checks = { ...platformChecks(session), ...ownChecks(session, readSettings(process.env)) };
        for (const [subject, check] of Object.entries(checks)) {
          await report(subject, check);
        }
      }),
    );
}
