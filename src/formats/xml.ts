import { isRecord } from "../schema/json-schema.ts";

/** Characters that XML cannot hold, even escaped. */
const FORBIDDEN = /(?![\t\n\r])\p{Cc}|[\uFFFE\uFFFF]|\p{Surrogate}/gu;
const NAME = /^(?!xml)[a-z_][\w.-]*$/i;

const escaped = (text: string): string =>
  text.replace(FORBIDDEN, "\uFFFD").replace(/[&<>"\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A key that cannot name an element is kept whole, in an attribute. */
function element(key: string, value: unknown, indent: string): string {
  const [name, attributes] = NAME.test(key) ? [key, ""] : ["field", ` name="${escaped(key)}"`];
  const opening = `${indent}<${name}${attributes}`;
  if (value === null || value === undefined) {
    return `${opening}/>\n`;
  }
  if (!isRecord(value) && !Array.isArray(value)) {
    return `${opening}>${escaped(String(value))}</${name}>\n`;
  }
  const children = Object.entries(value).map(([inner, child]) =>
    element(Array.isArray(value) ? "item" : inner, child, `${indent}  `),
  );
  return `${opening}>\n${children.join("")}${indent}</${name}>\n`;
}

export function toXml(records: unknown[]): string {
  const results = records.map((record) => element("result", record, "  "));
  return `<?xml version="1.0" encoding="UTF-8"?>\n<results>\n${results.join("")}</results>\n`;
}
