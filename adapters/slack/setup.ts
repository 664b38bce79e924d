import { WebClient } from "@slack/web-api";
import type { Finding } from "../../src/bot/platform.ts";
import type { Logger } from "../../src/log/logger.ts";
import { clientOptions, explain, identify, type SlackSettings, webClient } from "./api.ts";
import { Directory } from "./directory.ts";
import { EVENTS_PATH, SCOPES } from "./manifest.ts";

/** Asks for a socket's address and does not open it, which would take events away from a running bot. */
async function checkTransport(settings: SlackSettings, logger: Logger): Promise<Finding> {
  const { appToken, host, port } = settings;
  if (!appToken) {
    return { isFine: true, text: `Events come by HTTP, to http://${host}:${port}${EVENTS_PATH}.` };
  }
  return new WebClient(appToken, clientOptions(settings, logger)).apps.connections.open().then(
    () => ({ isFine: true, text: "The app token opens Socket Mode." }),
    (error: unknown) => ({ isFine: false, text: explain(error, "app").message }),
  );
}

export async function checkSlack(settings: SlackSettings, logger: Logger): Promise<Finding[]> {
  const client = webClient(settings, logger);
  const identity = await identify(client);
  const missing = Object.entries(SCOPES).filter(([scope]) => !identity.scopes.includes(scope));
  const lacks = missing.map(([scope, purpose]) => `${scope} (for ${purpose})`).join(", ");
  const remedy = 'Paste what "winnow setup slack" prints under App Manifest, and install the app again.';
  const findings = [
    { isFine: true, text: `The bot token is for ${identity.teamName}.` },
    { isFine: !lacks, text: lacks ? `The app lacks ${lacks}. ${remedy}` : "The app has its scopes." },
    await checkTransport(settings, logger),
  ];
  const directory = new Directory(client, identity);
  for (const id of identity.scopes.includes("users:read") ? settings.moderators : []) {
    const { name } = await directory.person(id);
    const text = name
      ? `${name} is a moderator.`
      : `SLACK_MODERATORS has ${id}, who is no member. Copy the member ID from their profile.`;
    findings.push({ isFine: Boolean(name), text });
  }
  return findings;
}
