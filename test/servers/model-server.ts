import { json } from "node:stream/consumers";
import { serve } from "./loopback.ts";

export const says = (message, finish_reason = "stop") => ({
  body: { choices: [{ message, finish_reason }] },
});

export function calls(name, given, finish = "tool_calls") {
  const text = typeof given === "string" ? given : JSON.stringify(given);
  return says({ tool_calls: [{ id: "1", type: "function", function: { name, arguments: text } }] }, finish);
}

/**
 * An OpenAI-compatible server that follows a script. Each step is an answer, or a function from the request
 * to one. The last step repeats.
 */
export async function modelServer(...script) {
  const server = { requests: [], headers: [], models: ["scripted"], script };
  const address = await serve(async (request, response) => {
    if (request.url === "/v1/models") {
      response.end(JSON.stringify({ data: server.models.map((id) => ({ id, meta: server.meta })) }));
      return;
    }
    if (server.template && request.url.startsWith("/props")) {
      response.end(JSON.stringify({ chat_template: server.template }));
      return;
    }
    if (request.url !== "/v1/chat/completions") {
      response.writeHead(404).end("<h1>Not Found</h1>");
      return;
    }
    const body = await json(request);
    server.requests.push(body);
    server.headers.push(request.headers);
    const step = server.script.length > 1 ? server.script.shift() : server.script[0];
    const answer = typeof step === "function" ? step(body, response) : step;
    if (answer) {
      response.writeHead(answer.status ?? 200).end(JSON.stringify(answer.body));
    }
  });
  return Object.assign(server, { url: `${address}/v1` });
}
