import type { Command } from "commander";
import { runChat } from "../../adapters/terminal/chat.ts";
import type { Community } from "../../src/community/community.ts";
import { examplesHelp } from "../help.ts";
import { openSample, type Sample } from "../sample-community.ts";
import { addToolsOption, type SessionOptions, withCommunity, withSession } from "../session.ts";

function introduce(community: Community): Sample {
  const count = community.existingArchive?.messages.count() ?? 0;
  const topic = community.topics.list()[0]?.topic;
  return {
    community,
    about: `This is the community "${community.id}", with ${count.toLocaleString("en")} messages.`,
    suggestions: [
      "has anyone asked about installing?",
      'what topic is "I cannot log in"?',
      `write 3 example messages about ${topic}`,
    ],
  };
}

export function addChatCommand(program: Command): void {
  addToolsOption(program.command("chat"))
    .description("Talk to Winnow in the terminal.")
    .option("--community <name>", "Whose archive and topics to use, in place of the sample's")
    .addHelpText("after", examplesHelp(["chat", "chat --community default"]))
    .action((options: SessionOptions) =>
      (options.community ? withCommunity : withSession)(options, async ({ runtime, community: named }) => {
        const { community, about, suggestions } = options.community
          ? introduce(named)
          : await openSample(runtime);
        await runtime.model.load();
        await runChat({
          about,
          suggestions,
          tools: runtime.tools,
          topics: community.topics.list(),
          logger: runtime.logger,
          ask: (message, thread, signal) => runtime.ask(message, community, { thread, signal }),
        });
      }),
    );
}
