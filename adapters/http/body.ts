import type { HonoRequest } from "hono";
import { messageOf, WinnowError } from "../../src/base/errors.ts";
import { requireKnownKeys, type Upload } from "../../src/runtime/toolbox.ts";
import { isRecord } from "../../src/schema/json-schema.ts";
import { excerpt } from "../../src/text/excerpt.ts";
import { takesDocuments } from "../../src/tool/input-documents.ts";
import { parametersOf } from "../../src/tool/parameters.ts";
import type { CoreTool } from "../../src/tool/tool.ts";
import { typedValue } from "../../src/tool/typed-input.ts";
import { refusal } from "./failure.ts";

export const JSON_TYPE = "application/json";
export const FORM_TYPE = "multipart/form-data";

type Input = Record<string, unknown>;

const typeOf = (request: HonoRequest): string | undefined =>
  request.header("content-type")?.split(";")[0]?.trim().toLowerCase();

function parseObject(text: string): Input {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new WinnowError("usage", `The body is not valid JSON: ${messageOf(error)}.`);
  }
  if (!isRecord(value)) {
    throw new WinnowError("usage", "The body must be a JSON object.");
  }
  return value;
}

export async function readJson(request: HonoRequest): Promise<Input> {
  if (typeOf(request) !== JSON_TYPE) {
    throw refusal("usage", `Send the body with "Content-Type: ${JSON_TYPE}".`, { status: 415 });
  }
  return parseObject(await request.text());
}

/**
 * Reads a form with one file. The other parts are the tool's options, written as on the command line. A list
 * may also be sent as repeated parts.
 */
async function readForm(request: HonoRequest, tool: CoreTool): Promise<{ input: Input; file: Upload }> {
  const form = await request.formData().catch(() => {
    throw new WinnowError(
      "usage",
      `The body is not valid ${FORM_TYPE}. Let your client set the Content-Type.`,
    );
  });
  const [file, ...more] = form.getAll("file");
  if (!(file instanceof File) || more.length > 0) {
    throw new WinnowError("usage", 'Send one file, as the part called "file".');
  }
  form.delete("file");
  requireKnownKeys(tool, Object.fromEntries(form));

  const input: Input = {};
  for (const [index, parameter] of parametersOf(tool).entries()) {
    const { key, schema } = parameter;
    const parts = await Promise.all(form.getAll(key).map((part) => new Blob([part]).text()));
    const [first] = parts;
    if (first === undefined) {
      continue;
    }
    if (index === 0 || schema.picture) {
      throw new WinnowError("usage", `The file takes the place of "${key}". Send one or the other.`);
    }
    input[key] = parts.length > 1 ? parts : typedValue(parameter, first);
  }
  const name = excerpt(file.name, 100) || "The file";
  return { input, file: { name, bytes: Buffer.from(await file.arrayBuffer()) } };
}

export async function readCall(
  request: HonoRequest,
  tool: CoreTool,
): Promise<{ input: Input; file?: Upload }> {
  return takesDocuments(tool) && typeOf(request) === FORM_TYPE
    ? readForm(request, tool)
    : { input: await readJson(request) };
}
