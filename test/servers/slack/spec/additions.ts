// The OpenAPI file dates from 2021. These come from @slack/web-api's dist/types/request/*.d.ts.
export const ADDITIONS = {
  "apps.connections.open": {},
  "chat.delete": { required: ["channel", "ts"] },
  "chat.postEphemeral": { string: ["markdown_text"] },
  "chat.postMessage": { string: ["markdown_text", "metadata"] },
  "chat.update": { string: ["markdown_text", "metadata", "file_ids"], boolean: ["reply_broadcast"] },
  "conversations.history": { boolean: ["include_all_metadata"], required: ["channel"] },
  "conversations.info": { required: ["channel"] },
  "conversations.join": { required: ["channel"] },
  "conversations.list": { string: ["team_id"] },
  "conversations.members": { required: ["channel"] },
  "conversations.open": { boolean: ["prevent_creation"] },
  "conversations.replies": { boolean: ["include_all_metadata"], required: ["channel", "ts"] },
  "files.completeUploadExternal": {
    string: ["files", "channel_id", "channels", "thread_ts", "initial_comment", "blocks"],
    required: ["files"],
  },
  "files.getUploadURLExternal": {
    string: ["filename", "alt_txt", "snippet_type"],
    integer: ["length"],
    required: ["filename", "length"],
  },
  "files.info": { required: ["file"] },
  "users.conversations": { string: ["team_id"] },
  "users.info": { required: ["user"] },
};
