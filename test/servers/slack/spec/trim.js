// Cuts Slack's OpenAPI file down to the arguments of the methods that the server has.
// Source: slackapi/slack-api-specs, web-api/slack_web_openapi_v2_without_examples.json
// Usage: node trim.js <full spec>, then `biome format --write` on this folder.
import { readFileSync, writeFileSync } from "node:fs";

const SERVED = [
  /^\/auth\.test$/,
  /^\/chat\.(delete|postEphemeral|postMessage|update)$/,
  /^\/conversations\.(history|info|join|list|members|open|replies)$/,
  /^\/files\.info$/,
  /^\/reactions\.(add|remove)$/,
  /^\/users\.(conversations|info|list)$/,
];

const { swagger, info, paths } = JSON.parse(readFileSync(process.argv[2], "utf8"));
const trimOperation = ([verb, { parameters }]) => [
  verb,
  { parameters: parameters.map(({ name, type, required }) => ({ name, type, required })) },
];
const served = Object.entries(paths)
  .filter(([path]) => SERVED.some((pattern) => pattern.test(path)))
  .map(([path, verbs]) => [path, Object.fromEntries(Object.entries(verbs).map(trimOperation))]);

writeFileSync(
  new URL("openapi.json", import.meta.url),
  JSON.stringify({
    swagger,
    info: { title: info.title, version: info.version },
    paths: Object.fromEntries(served),
  }),
);
