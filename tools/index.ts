import { analyze } from "./analyze/tool.ts";
import { answerQuestion } from "./answer-question/tool.ts";
import { catchUp } from "./catch-up/tool.ts";
import { classifyMessage } from "./classify-message/tool.ts";
import { describeImage } from "./describe-image/tool.ts";
import { detectIntent } from "./detect-intent/tool.ts";
import { detectLanguage } from "./detect-language/tool.ts";
import { detectSentiment } from "./detect-sentiment/tool.ts";
import { discoverTopics } from "./discover-topics/tool.ts";
import { expandQuery } from "./expand-query/tool.ts";
import { extractFields } from "./extract-fields/tool.ts";
import { findEntities } from "./find-entities/tool.ts";
import { findRelations } from "./find-relations/tool.ts";
import { generateExamples } from "./generate-examples/tool.ts";
import { listConversations } from "./list-conversations/tool.ts";
import { nameCluster } from "./name-cluster/tool.ts";
import { searchMessages } from "./search-messages/tool.ts";
import { showTrends } from "./show-trends/tool.ts";
import { summarizeText } from "./summarize-text/tool.ts";

/** Winnow's own tools, by name. */
export const coreTools = {
  search_messages: searchMessages,
  answer_question: answerQuestion,
  list_conversations: listConversations,
  catch_up: catchUp,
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
  show_trends: showTrends,
  name_cluster: nameCluster,
  expand_query: expandQuery,
  generate_examples: generateExamples,
};
