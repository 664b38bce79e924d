/** What a model has been trained on, which decides how it is prompted. An adapter's GGUF file holds it. */
export interface ModelProfile {
  /**
   * 0 for a stock model, and 1 for the prompts of Winnow 0.1. With 2, it also writes calls in lines, and says what a
   * request points at.
   */
  prompts: number;
  /** The tools that were in its training set. It is shown the worked examples of every other tool. */
  tools: string[];
  /** Its server says that it cannot call a tool. Only a vision model's is asked, where trying would send a picture twice. */
  lacksTools?: boolean;
  /** A vision model that lacks tools, and is not known to have a billion parameters. */
  isSmall?: boolean;
}

export const STOCK_MODEL: ModelProfile = { prompts: 0, tools: [] };

/** An adapter that does not say what it knows is from Winnow 0.1, or was trained from that one. */
export const FIRST_TUNED: ModelProfile = {
  prompts: 1,
  tools:
    `add_terms analyze choose_topic classify_message describe_image detect_intent detect_language detect_sentiment
    discover_topics expand_query extract_fields find_entities find_relations generate_examples name_cluster name_topic
    record_answer record_relations record_summary record_values reply search_messages summarize_text write_descriptions
    write_messages`.split(/\s+/),
};

/** What today's training set teaches. */
export const LATEST_TUNED: ModelProfile = {
  prompts: 2,
  tools: [...FIRST_TUNED.tools, "answer_question", "catch_up", "list_conversations", "show_trends"].sort(),
};

/** The key under which a GGUF file has its profile, as the text that `profileText` gives. */
export const PROFILE_KEY = "winnow.profile";

/** It needs no escaping in JSON or in a template's comment, so it can be found in whatever a server tells of a model. */
export const profileText = ({ prompts, tools }: ModelProfile): string =>
  `winnow-prompts/${prompts}/${tools.join(",")}`;

/** The profile of a tuned model, from any text that may hold it. */
export function profileIn(text: string): ModelProfile {
  const [, prompts, tools] = text.match(/winnow-prompts\/(\d{1,4})\/([\w,-]+)/) ?? [];
  return prompts && tools ? { prompts: Number(prompts), tools: tools.split(",") } : FIRST_TUNED;
}
