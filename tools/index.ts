import { classifyAction } from "./classify-message/commands.ts";
import { classifyMessage } from "./classify-message/tool.ts";
import { expandQuery } from "./expand-query/tool.ts";
import { extractionCommands } from "./extract-fields/commands.ts";
import { extractFields } from "./extract-fields/tool.ts";
import { generateExamples } from "./generate-examples/tool.ts";
import { nameCluster } from "./name-cluster/tool.ts";
import { findSimilar } from "./search-messages/commands.ts";
import { searchMessages } from "./search-messages/tool.ts";

/** Winnow's own tools, by name. */
export const coreTools = {
  search_messages: searchMessages,
  classify_message: classifyMessage,
  extract_fields: extractFields,
  name_cluster: nameCluster,
  expand_query: expandQuery,
  generate_examples: generateExamples,
};

/** What the tools add to chat beyond their own subcommands, such as actions on a message. */
export const toolChatCommands = [...extractionCommands, classifyAction, findSimilar];
