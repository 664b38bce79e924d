import { z } from "zod";
import { once } from "../base/lazy.ts";
import { packageFile } from "../base/package-file.ts";
import { readDocument } from "../files/document.ts";

/** Chat that belongs to no topic. */
export const offTopic = once(() =>
  z
    .object({ filler: z.array(z.string()), strays: z.array(z.string()), vague: z.array(z.string()) })
    .parse(readDocument(packageFile("data/off-topic.yaml"))),
);
