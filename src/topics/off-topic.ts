import { z } from "zod";
import { readDocument } from "../files/document.ts";
import { once } from "../lazy.ts";
import { packageFile } from "../package-file.ts";

/** Chat that belongs to no topic. */
export const offTopic = once(() =>
  z
    .object({ filler: z.array(z.string()), strays: z.array(z.string()), vague: z.array(z.string()) })
    .parse(readDocument(packageFile("data/off-topic.yaml"))),
);
