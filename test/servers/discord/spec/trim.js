// Writes openapi.json from specs/openapi.json of github.com/discord/discord-api-spec (last: 74fda0f).
// Usage: node trim.js FULL_SPEC && npx biome format --write openapi.json
import { readFileSync, writeFileSync } from "node:fs";

const SERVED = `
  get_bot_gateway get_my_user list_my_guilds get_user get_my_application
  list_application_commands bulk_set_application_commands
  get_guild list_guild_roles list_guild_channels get_guild_member get_active_guild_threads
  get_channel update_channel trigger_typing_indicator create_thread_from_message get_thread_member
  list_public_archived_threads list_private_archived_threads list_my_private_archived_threads
  list_messages create_message get_message update_message delete_message
  add_my_message_reaction delete_my_message_reaction list_message_reactions_by_emoji
  create_interaction_response execute_webhook
  get_original_webhook_message update_original_webhook_message delete_original_webhook_message
  get_webhook_message update_webhook_message delete_webhook_message
`
  .trim()
  .split(/\s+/);

// These bodies are unions in which one lax member would let anything pass.
const NARROWED = {
  update_channel: "UpdateThreadRequestPartial",
  execute_webhook: "IncomingWebhookRequestPartial",
};

const full = JSON.parse(readFileSync(process.argv[2], "utf8"));
const schemas = {};

// The documentation, which outranks the spec, gives a set of permissions as a string.
full.components.schemas.ApplicationCommandUpdateRequest.properties.default_member_permissions = {
  type: ["string", "integer", "null"],
  pattern: "^[0-9]+$",
};

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

function trim(schema) {
  if (Array.isArray(schema)) {
    return schema.map(trim);
  }
  if (typeof schema !== "object" || schema === null) {
    return schema;
  }
  if (schema.enum) {
    return { enum: schema.enum };
  }
  if (schema.oneOf?.every((member) => "const" in member)) {
    return { enum: schema.oneOf.map((member) => member.const) };
  }
  const name = schema.$ref?.split("/").at(-1);
  if (name && !(name in schemas)) {
    // Reserved first, since a schema may refer to itself.
    schemas[name] = {};
    schemas[name] = trim(full.components.schemas[name]);
  }
  const { description, title, properties, "x-discord-union": union, ...rest } = schema;
  return { ...mapValues(rest, trim), properties: properties && mapValues(properties, trim) };
}

const paths = {};
for (const [path, { parameters: shared = [], ...methods }] of Object.entries(full.paths)) {
  for (const [method, { operationId, parameters = [], requestBody }] of Object.entries(methods)) {
    if (!SERVED.includes(operationId)) {
      continue;
    }
    const body = NARROWED[operationId]
      ? { $ref: `#/components/schemas/${NARROWED[operationId]}` }
      : requestBody?.content["application/json"].schema;
    paths[path] ??= { parameters: trim(shared) };
    paths[path][method] = {
      operationId,
      parameters: parameters.length > 0 ? trim(parameters) : undefined,
      requestBody: body && { content: { "application/json": { schema: trim(body) } } },
    };
  }
}

const trimmed = { openapi: full.openapi, paths, components: { schemas } };
writeFileSync(new URL("openapi.json", import.meta.url), JSON.stringify(trimmed));
