import { type Command, Option } from "commander";
import { removeDrafts } from "../../src/archive/data-folder.ts";
import { WinnowError } from "../../src/base/errors.ts";
import { forgetCommunity, forgetMember } from "../../src/bot/erasure.ts";
import { counted, listSome } from "../../src/text/excerpt.ts";
import { examplesHelp } from "../help.ts";
import { print } from "../results.ts";
import { withSession } from "../session.ts";
import { noteUnreadableArchives } from "../unreadable-archives.ts";

interface Options {
  community: string;
  member?: string;
  optOut?: boolean;
  everything?: boolean;
}

function forget({ member, optOut = false, everything, ...options }: Options): Promise<void> {
  if (!member && !everything) {
    throw new WinnowError("usage", "Say what to erase: --member ID, or --everything.");
  }
  return withSession(options, async ({ runtime, community }) => {
    const { state } = runtime;
    removeDrafts(runtime.dataDir);
    const total = community.existingArchive?.messages.count();
    if (total === undefined) {
      const known = listSome(runtime.storedCommunities()) || "none";
      throw new WinnowError("usage", `There is no community "${community.id}". Stored ones: ${known}.`);
    }
    if (!member) {
      await forgetCommunity(community, state);
    }
    const count = member ? await forgetMember(community, state, member, optOut) : total;
    await print(`Erased ${counted(count, "message")}.`);
    noteUnreadableArchives(runtime.dataDir);
  });
}

export function addForgetCommand(program: Command): void {
  program
    .command("forget")
    .description("Erase a member who can no longer ask for it in chat, or a whole community.")
    .requiredOption("--community <name>", "Such as discord-SERVER_ID or slack-WORKSPACE_ID")
    .option("--member <id>", "The member's id on the platform")
    .option("--opt-out", "Also never keep any of their messages again")
    .addOption(
      new Option("--everything", "Erase the community's messages, topics and schemas").conflicts("member"),
    )
    .addHelpText("after", examplesHelp(["forget --community slack-T024BE7LD --member U024BE7LH"]))
    .action(forget);
}
