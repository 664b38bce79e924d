import { createRequire } from "node:module";
import { z } from "zod";
import { derivedJsonSchema, type JsonSchema } from "./json-schema.ts";

interface Issue {
  path: PropertyKey[];
  message: string;
  /** The values that an enum allows. */
  values?: unknown[];
}

/** What Zod 4 and Zod 3 schemas have in common, so that a user's tool may be written in either. */
export interface Schema<Output = unknown, Input = unknown> {
  /** https://standardschema.dev, which Zod follows from 3.24 on. */
  readonly "~standard": { readonly types?: { readonly input: Input; readonly output: Output } };
  parse(value: unknown): Output;
  safeParse(value: unknown): { success: true; data: Output } | { success: false; error: { issues: Issue[] } };
}

export type InputOf<S extends Schema> = NonNullable<S["~standard"]["types"]>["input"];
export type OutputOf<S extends Schema> = NonNullable<S["~standard"]["types"]>["output"];

function fitsJson(value: unknown): boolean {
  try {
    return JSON.stringify(value) !== undefined;
  } catch {
    return false;
  }
}

/**
 * Each schema's `.meta()`, without values that JSON cannot hold. `id` is dropped too, as it makes Zod write
 * only a reference.
 */
class PlainMeta extends z.core.$ZodRegistry<Record<string, unknown>> {
  override get(schema: z.core.$ZodType): Record<string, unknown> {
    const entries = Object.entries(z.globalRegistry.get(schema) ?? {});
    return Object.fromEntries(entries.filter(([key, value]) => key !== "id" && fitsJson(value)));
  }
}

export function fullJsonSchema(schema: Schema, io: "input" | "output"): Record<string, unknown> {
  if (schema instanceof z.core.$ZodType) {
    return z.toJSONSchema(schema, { io, unrepresentable: "any", metadata: new PlainMeta() });
  }
  // For Zod 3 only, as it gives an empty schema for Zod 4. Loaded on demand, since few need it.
  const { zodToJsonSchema } = createRequire(import.meta.url)("zod-to-json-schema");
  return zodToJsonSchema(schema, { $refStrategy: "none" });
}

/** Describes what the schema accepts, as far as Winnow acts on it. */
export const toJsonSchema = (schema: Schema): JsonSchema =>
  derivedJsonSchema.parse(fullJsonSchema(schema, "input"));

export const problemOf = ({ message, values }: Issue): string =>
  values && message.startsWith("Invalid option") ? `must be one of ${values.join(", ")}` : message;

export function describeIssues(issues: Issue[]): string {
  const describe = (issue: Issue): string =>
    issue.path.length > 0 ? `${issue.path.map(String).join(".")}: ${problemOf(issue)}` : problemOf(issue);
  return issues.slice(0, 3).map(describe).join("; ");
}
