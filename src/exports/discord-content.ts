import { z } from "zod";

// What a Discord message says beyond its own text. The live adapter and the reader of exports share this.

export const embedSchema = z.object({
  /** Exports leave it out. */
  type: z.string().optional(),
  url: z.string().nullish(),
  title: z.string().nullish(),
  description: z.string().nullish(),
  fields: z.array(z.object({ name: z.string(), value: z.string() })).nullish(),
});

export interface DiscordContent {
  content: string;
  embeds: z.infer<typeof embedSchema>[];
}

/** The text of each card that an app has posted. The other embeds are previews of the message's links. */
function cardsOf({ content, embeds }: DiscordContent): string[] {
  return embeds
    .filter(({ type, url }) => (type ?? "rich") === "rich" && !(url && content.includes(url)))
    .map(({ title, description, fields }) =>
      [title, description, ...(fields ?? []).map(({ name, value }) => `${name}: ${value}`)]
        .filter(Boolean)
        .join("\n"),
    );
}

/** The message's cards, then what it forwards. `plain` takes the markup out of a text from one of them. */
export function quotesOf<Content extends DiscordContent>(
  message: Content,
  forwards: Content[],
  plain: (text: string, from: Content) => string,
): string[] {
  return [
    ...cardsOf(message).map((text) => plain(text, message)),
    ...forwards.flatMap((each) => [each.content, ...cardsOf(each)].map((text) => plain(text, each))),
  ].filter(Boolean);
}
