import { z } from "zod";
import { readDocument } from "../files/document.ts";
import { packageFile } from "../package-file.ts";

export const OFF_TOPIC = z
  .object({ filler: z.array(z.string()), strays: z.array(z.string()), vague: z.array(z.string()) })
  .parse(readDocument(packageFile("data/off-topic.yaml")));
