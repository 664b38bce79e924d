import { extname } from "node:path";
import { checkMessage } from "../display/limits.ts";
import { Refusal, Violation } from "../refusal.ts";
import { requireScope } from "./access.ts";

const MIME_TYPES = {
  csv: "text/csv",
  html: "text/html",
  jpg: "image/jpeg",
  pdf: "application/pdf",
  png: "image/png",
  tsv: "text/tab-separated-values",
  zip: "application/zip",
  ...Object.fromEntries(
    ["json", "jsonl", "log", "md", "txt", "yaml", "yml"].map((type) => [type, "text/plain"]),
  ),
};
const SIGN_IN_PAGE =
  "<!DOCTYPE html><html><head><title>Slack</title></head><body>Sign in to Slack</body></html>";

export function addFile({ workspace, origin }, { name, bytes, size, type, external, user, channel }) {
  const id = workspace.newId("F");
  const extension = extname(name).slice(1).toLowerCase();
  const folder = `${origin}/files-pri/${workspace.id}-${id}`;
  const content = bytes === undefined ? undefined : Buffer.from(bytes);
  const location = external
    ? { mode: "external", is_external: true, external_url: external, url_private: external }
    : {
        mode: "hosted",
        is_external: false,
        url_private: `${folder}/${encodeURIComponent(name)}`,
        url_private_download: `${folder}/download/${encodeURIComponent(name)}`,
      };
  const info = {
    id,
    created: Math.floor(Date.now() / 1000),
    name,
    title: name,
    mimetype: type ?? MIME_TYPES[extension] ?? "application/octet-stream",
    filetype: extension === "txt" ? "text" : extension || "binary",
    user,
    size: size ?? content?.length ?? 0,
    permalink: `https://${workspace.domain}.slack.com/files/${user}/${id}/${encodeURIComponent(name)}`,
    file_access: "visible",
    ...location,
  };
  const file = { info, bytes: content, channel };
  workspace.files.set(id, file);
  return file;
}

function visibleFile(id, workspace) {
  const file = workspace.files.get(id);
  return file && (!file.channel || workspace.isVisible(file.channel)) ? file : undefined;
}

function uploadedFiles(list, { workspace }) {
  if (!Array.isArray(list) || list.length === 0) {
    throw new Violation("invalid_arguments", "files is empty");
  }
  return list.map(({ id }) => {
    const file = workspace.files.get(id);
    if (!file?.pending || !file.bytes) {
      throw new Violation("file_not_found", `${id} is not a fresh upload`);
    }
    return file;
  });
}

export const FILE_METHODS = {
  "files.info"(args, { app, workspace }) {
    requireScope(app, "files:read");
    const file = visibleFile(args.file, workspace);
    if (!file) {
      throw new Refusal("file_not_found");
    }
    return { file: file.info };
  },

  "files.getUploadURLExternal"({ filename, length }, slack) {
    requireScope(slack.app, "files:write");
    if (!filename || length < 1) {
      throw new Violation("invalid_arguments", "a file needs a name and content");
    }
    const file = addFile(slack, { name: filename, size: length, user: slack.workspace.bot.id });
    file.pending = true;
    return { file_id: file.info.id, upload_url: `${slack.origin}/upload/v1/${file.info.id}` };
  },

  "files.completeUploadExternal"(args, slack) {
    requireScope(slack.app, "files:write");
    const files = uploadedFiles(args.files, slack);
    const id = args.channel_id ?? args.channels;
    if (args.channel_id && !/^[CGDZ][A-Z\d]{8,}$/.test(id)) {
      throw new Violation("invalid_arguments", `channel_id ${id} is not a channel's id`);
    }
    // The blocks are ignored where there is a comment.
    const content = args.initial_comment ? { text: args.initial_comment } : { blocks: args.blocks };
    if (content.text || content.blocks) {
      checkMessage(content);
    }
    const channel = id && slack.workspace.joinedChannel(id);
    for (const [index, file] of files.entries()) {
      Object.assign(file, { pending: false, channel });
      file.info.title = args.files[index].title ?? file.info.name;
    }
    if (channel) {
      slack.posts.post(channel, { ...args, blocks: undefined, ...content }, { files });
    }
    return { files: files.map((file) => file.info) };
  },
};

export async function upload({ path, headers, bytes }, { workspace }) {
  const file = workspace.files.get(path.split("/").at(-1));
  if (!file?.pending) {
    throw new Violation("file_not_found", "not an upload URL");
  }
  let content = bytes;
  if (headers["content-type"]?.startsWith("multipart/")) {
    const form = await new Response(bytes, { headers }).formData();
    const part = [...form.values()].find((value) => typeof value !== "string");
    content = Buffer.from(part ? await part.arrayBuffer() : []);
  }
  if (content.length !== file.info.size) {
    throw new Violation("invalid_length", `${content.length} bytes, ${file.info.size} announced`);
  }
  file.bytes = content;
  return { body: `OK - ${content.length}` };
}

/** Slack answers no 401 here, but leads to its sign-in page: slackapi/deno-slack-sdk#285 */
export function download({ path, headers }, { app, workspace, violations }) {
  const toSignIn = { status: 302, headers: { location: `/?redir=${encodeURIComponent(path)}` } };
  if (!headers.authorization || !app.scopes.has("files:read")) {
    violations.push(`${path}: a download needs the token and the scope files:read`);
    return toSignIn;
  }
  if (headers.authorization !== `Bearer ${app.botToken}` || !app.installed) {
    return toSignIn;
  }
  const file = visibleFile(path.match(/^\/files-pri\/\w+-(\w+)\//)?.[1], workspace);
  if (!file?.bytes) {
    return { status: 404, body: "Not found" };
  }
  return { headers: { "content-type": file.info.mimetype }, body: file.bytes };
}

export const signInPage = () => ({
  headers: { "content-type": "text/html; charset=utf-8" },
  body: SIGN_IN_PAGE,
});
