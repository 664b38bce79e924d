import { type Command, Option } from "commander";
import { runChat } from "../../adapters/terminal/chat.ts";
import type { Community } from "../../src/community/community.ts";
import type { Runtime } from "../../src/runtime/runtime.ts";
import { examplesHelp } from "../help.ts";
import { openSample, type Sample } from "../sample-community.ts";
import { addToolsOption, type SessionOptions, withCommunity, withSession } from "../session.ts";

/** The default community if it has messages, or else the only one that there is. */
function imported(usual: Community, runtime: Runtime): Community | undefined {
  const [only, ...others] = runtime.storedCommunities().filter((id) => id !== usual.id);
  const hasMessages = (community: Community): boolean => community.existingArchive?.messages.has({}) ?? false;
  if (hasMessages(usual)) {
    return usual;
  }
  return only && others.length === 0 ? [runtime.openCommunity(only)].find(hasMessages) : undefined;
}

function introduce(community: Community): Sample {
  const count = community.existingArchive?.messages.count() ?? 0;
  const topic = community.topics.list()[0]?.topic;
  return {
    community,
    about: `This is the community "${community.id}", with ${count.toLocaleString("en")} messages.`,
    suggestions: [
      "which questions are still unanswered?",
      "what did I miss?",
      'what topic is "I cannot log in"?',
      `write 3 example messages about ${topic}`,
    ],
  };
}

export function addChatCommand(program: Command): void {
  addToolsOption(program.command("chat"))
    .description("Talk to Winnow in the terminal.")
    .option("--community <name>", "Whose archive and topics to use, if not the default one's")
    .addOption(
      new Option("--sample", "Use the sample community, as when nothing has been imported").conflicts(
        "community",
      ),
    )
    .addHelpText("after", examplesHelp(["chat", "chat --sample"]))
    .action((options: SessionOptions & { sample?: boolean }) =>
      (options.community ? withCommunity : withSession)(options, async ({ runtime, community: named }) => {
        const own = options.community ? named : !options.sample && imported(named, runtime);
        const { community, about, suggestions } = own ? introduce(own) : await openSample(runtime);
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
