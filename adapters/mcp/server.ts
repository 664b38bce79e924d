import { type CallToolResult, McpServer, type StandardSchemaWithJSON } from "@modelcontextprotocol/server";
import { StdioServerTransport, serveStdio } from "@modelcontextprotocol/server/stdio";
import { about } from "../../src/base/package-file.ts";
import { type Operation, operationsOf } from "../../src/runtime/operations.ts";
import type { Toolbox } from "../../src/runtime/toolbox.ts";
import { publishedInput, publishedOutput } from "../../src/schema/published-schema.ts";
import { shorten } from "./shorten.ts";

/** Room for the largest picture that a tool takes. */
const MOST_MESSAGE_BYTES = 25_000_000;

/**
 * A schema that the client sees but the MCP library does not enforce. Running a tool validates its input and
 * output, with Winnow's own error messages.
 */
function shown(schema: Record<string, unknown>): StandardSchemaWithJSON {
  const jsonSchema = { input: () => schema, output: () => schema };
  return { "~standard": { version: 1, vendor: "winnow", validate: (value) => ({ value }), jsonSchema } };
}

interface Offered extends Pick<Operation, "name" | "description" | "input" | "output"> {
  run(input: unknown, signal: AbortSignal): Promise<unknown>;
}

function offeredBy(toolbox: Toolbox): Offered[] {
  const { tools } = toolbox.runtime;
  return [
    ...tools.map((tool): Offered => ({ ...tool, run: (input, signal) => toolbox.run(tool, input, signal) })),
    // An operator's own tool may have had such a name before Winnow did.
    ...operationsOf(toolbox).filter(({ name }) => !tools.some((tool) => tool.name === name)),
  ];
}

function addTool(server: McpServer, tool: Offered, toolbox: Toolbox): void {
  const output = publishedOutput(tool.output);
  const isStructured = output.type === "object";
  const definition = {
    description: tool.description,
    inputSchema: shown(publishedInput(tool.input)),
    outputSchema: isStructured ? shown(output) : undefined,
  };
  server.registerTool(
    tool.name,
    definition,
    async (input, { mcpReq: { signal } }): Promise<CallToolResult> => {
      const asText = (value: unknown): CallToolResult => ({
        content: [{ type: "text", text: JSON.stringify(value ?? null) }],
      });
      try {
        const whole = await tool.run(input ?? {}, signal);
        // Shortening adds a `shortened` key, so it applies only to a result that is an object with named
        // properties.
        const result = output.properties ? shorten(whole) : whole;
        return { ...asText(result), ...(isStructured && { structuredContent: result }) };
      } catch (error) {
        return { ...asText({ error: toolbox.problemOf(error, signal) }), isError: true };
      }
    },
  );
}

/** Offers the tools on standard input and output. Returns the function that stops it. */
export function startMcp(toolbox: Toolbox): () => Promise<void> {
  const createServer = (): McpServer => {
    const server = new McpServer({ name: "winnow", ...about() });
    for (const tool of offeredBy(toolbox)) {
      addTool(server, tool, toolbox);
    }
    return server;
  };
  const transport = new StdioServerTransport(undefined, undefined, { maxBufferSize: MOST_MESSAGE_BYTES });
  const onerror = (error: Error): void =>
    toolbox.runtime.logger.warn({ err: error }, "an MCP message failed");
  const handle = serveStdio(createServer, { transport, onerror });
  return () => handle.close();
}
