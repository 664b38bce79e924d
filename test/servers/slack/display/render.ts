import { readMarkdown, readMrkdwn, unescapeText } from "./mrkdwn.ts";

const CONTAINER_MARKUP = { rich_text_quote: "quote", rich_text_preformatted: "code" };

/** Reads parts of a message into visible text, and collects what else they do. */
class Reading {
  links = new Set();
  pings = new Set();
  markup = new Set();

  constructor(workspace) {
    this.workspace = workspace;
  }

  marked(name, text) {
    this.markup.add(name);
    return text;
  }

  bareLink(url) {
    this.links.add(url.startsWith("www.") ? `http://${url}` : url);
    return url;
  }

  inline(element) {
    for (const [name, on] of Object.entries(element.style ?? {})) {
      if (on) {
        this.markup.add(name);
      }
    }
    const { users, channels } = this.workspace;
    switch (element.type) {
      case "link":
        this.links.add(element.url);
        return element.text || element.url;
      case "user":
        return this.#ping(element.user_id, users.get(element.user_id)?.name);
      case "usergroup":
        return this.#ping(element.usergroup_id);
      case "broadcast":
        return this.#ping(element.range === "here" ? "here" : "everyone", element.range);
      case "channel":
        return this.marked("mention", `#${channels.get(element.channel_id)?.name ?? element.channel_id}`);
      case "emoji":
        return `:${element.name}:`;
      case "date":
        return this.marked("timestamp", element.fallback ?? element.format);
      default:
        return element.text;
    }
  }

  /** The lines of a block, or of anything inside one. */
  lines(node) {
    const all = (nodes) => nodes.filter(Boolean).flatMap((each) => this.lines(each));
    switch (node.type) {
      case "plain_text":
        return [unescapeText(node.text)];
      case "raw_text":
        return [node.text];
      case "mrkdwn":
        return [readMrkdwn(node.text, this, { urls: !node.verbatim, names: !node.verbatim })];
      case "markdown":
        return [readMarkdown(node.text, this)];
      case "rich_text_section":
      case "rich_text_quote":
      case "rich_text_preformatted":
        if (node.type in CONTAINER_MARKUP) {
          this.markup.add(CONTAINER_MARKUP[node.type]);
        }
        return [node.elements.map((each) => this.inline(each)).join("")];
      case "rich_text_list":
        return this.marked("list", all(node.elements));
      case "table":
        return node.rows.map((row) => all(row).join("\t"));
      case "button":
        if (node.url) {
          this.links.add(node.url);
        }
        return [];
      default:
        return all([node.title, node.text, ...(node.fields ?? []), ...(node.elements ?? []), node.accessory]);
    }
  }

  attachment({ pretext, author_name, title, title_link, text, fields = [], footer, blocks = [] }) {
    if (title && title_link) {
      this.links.add(title_link);
    }
    const parts = [
      pretext,
      author_name,
      title,
      text,
      ...fields.flatMap((each) => [each.title, each.value]),
      footer,
    ];
    return [
      ...parts.filter(Boolean).map((part) => readMrkdwn(String(part), this, { urls: true, names: false })),
      ...blocks.flatMap((block) => this.lines(block)),
    ];
  }

  #ping(target, name = target) {
    this.pings.add(target);
    return this.marked("mention", `@${name}`);
  }
}

/** Every button and option of a message, with the block and element that hold it. */
export function controlsOf({ blocks = [], attachments = [] }) {
  return [...blocks, ...attachments.flatMap((each) => each.blocks ?? [])].flatMap((block) => {
    if (block.type === "input") {
      return block.dispatch_action
        ? [{ label: unescapeText(block.label.text), block, element: block.element }]
        : [];
    }
    const elements = block.type === "actions" ? block.elements : [block.accessory].filter(Boolean);
    return elements.flatMap((element) => {
      if (element.type === "button") {
        return [{ label: unescapeText(element.text.text), block, element }];
      }
      const options = element.options ?? element.option_groups?.flatMap((group) => group.options) ?? [];
      return options.map((option) => ({ label: unescapeText(option.text.text), block, element, option }));
    });
  });
}

/** What a reader gets from a message. */
export function render(payload, workspace) {
  const { text, markdown_text, attachments = [], parse, link_names, mrkdwn } = payload;
  const blocks = markdown_text ? [{ type: "markdown", text: markdown_text }] : (payload.blocks ?? []);
  const reading = new Reading(workspace);
  // Beside blocks the text is only the notification: unseen, but able to ping.
  const textReading = blocks.length > 0 ? new Reading(workspace) : reading;
  const plain = readMrkdwn(text ?? "", textReading, {
    urls: parse !== "none",
    names: parse === "full" || [true, "true", 1, "1"].includes(link_names),
    styles: mrkdwn !== false,
  });
  const lines = [
    ...(blocks.length > 0 ? blocks.flatMap((block) => reading.lines(block)) : [plain]),
    ...attachments.flatMap((attachment) => reading.attachment(attachment)),
  ];
  return {
    text: lines.filter(Boolean).join("\n"),
    links: [...reading.links],
    pings: [...new Set([...textReading.pings, ...reading.pings])],
    markup: [...reading.markup],
    controls: controlsOf(payload).map(({ label }) => label),
  };
}
