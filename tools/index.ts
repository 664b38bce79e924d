import { toolAction } from "../src/bot/commands/tool-commands.ts";
import { analyze } from "./analyze/tool.ts";
import { classifyAction } from "./classify-message/commands.ts";
import { classifyMessage } from "./classify-message/tool.ts";
import { describeImage } from "./describe-image/tool.ts";
import { detectIntent } from "./detect-intent/tool.ts";
import { detectLanguage } from "./detect-language/tool.ts";
import { detectSentiment } from "./detect-sentiment/tool.ts";
import { discoveryCommands } from "./discover-topics/commands.ts";
import { discoverTopics } from "./discover-topics/tool.ts";
import { expandQuery } from "./expand-query/tool.ts";
import { extractionCommands } from "./extract-fields/commands.ts";
import { extractFields } from "./extract-fields/tool.ts";
import { findEntities } from "./find-entities/tool.ts";
import { findRelations } from "./find-relations/tool.ts";
import { improveCommand } from "./generate-examples/commands.ts";
import { generateExamples } from "./generate-examples/tool.ts";
import { nameCluster } from "./name-cluster/tool.ts";
import { findSimilar } from "./search-messages/commands.ts";
import { searchMessages } from "./search-messages/tool.ts";
import { summarizeText } from "./summarize-text/tool.ts";

/** Winnow's own tools, by name. */
export const coreTools = {
  search_messages: searchMessages,
  classify_message: classifyMessage,
  extract_fields: extractFields,
  find_entities: findEntities,
  find_relations: findRelations,
  summarize_text: summarizeText,
  detect_sentiment: detectSentiment,
  detect_intent: detectIntent,
  detect_language: detectLanguage,
  analyze,
  describe_image: describeImage,
  discover_topics: discoverTopics,
  name_cluster: nameCluster,
  expand_query: expandQuery,
  generate_examples: generateExamples,
};

/** What the tools add to chat beyond their own subcommands, such as actions on a message. */
export const toolChatCommands = [
  ...extractionCommands,
  ...discoveryCommands,
  improveCommand,
  classifyAction,
  findSimilar,
  toolAction(summarizeText, "Summarise", "Summarise this message, its files or its thread."),
  toolAction(findEntities, "Find entities", "Highlight the names in this message."),
];
