import { resolve } from "node:path";
import envPaths from "env-paths";
import { z } from "zod";
import { WinnowError } from "./base/errors.ts";

/** The kinds of slow work, each of which `WINNOW_QUEUE` can hand to workers. */
export const WORK_KINDS = ["completions", "encoding", "reading"] as const;
export type WorkKind = (typeof WORK_KINDS)[number];

/** How dates and numbers are read where neither the text nor `WINNOW_LOCALE` says. */
export const DEFAULT_LOCALE = "en-US";

export const DEFAULT_CONTEXT_TOKENS = 4096;

const systemFolders = envPaths("winnow", { suffix: "" });
const LOG_LEVELS = ["silent", "error", "warn", "info", "debug"] as const;

const flag = z.union([z.boolean(), z.stringbool()], "must be true or false").default(false);
export const secret = z.string().regex(/^[!-~]+$/, "must be plain ASCII without spaces");
const folder = z.string().transform((path) => resolve(path));
export const address = z
  .url({
    protocol: /^https?$/,
    abort: true,
    error: "must be an address that starts with http:// or https://",
  })
  .refine((url) => !new URL(url).username && !new URL(url).password, "must not hold a user name or password")
  .transform((url) => url.replace(/(?<!\/)\/+$/, ""));

export function numberFrom(least: number, most: number): z.ZodCoercedNumber<number> {
  const error = `must be a number from ${least} to ${most}`;
  return z.coerce.number<number>(error).min(least, error).max(most, error);
}

function isLocale(tag: string): boolean {
  try {
    return new Intl.Locale(tag).language.length <= 3;
  } catch {
    return false;
  }
}

const TASK_MODELS = "must be pairs such as summarize=llama3.2:3b, with commas between them";
const taskModels = z.union(
  [
    z.record(z.string(), z.string()),
    z
      .string()
      .regex(/^(\s*\w+\s*=[^,]*[^,\s]\s*(,|$))+$/, TASK_MODELS)
      .transform((pairs) =>
        Array.from(
          pairs.matchAll(/(?<!\w)(\w+)\s*=\s*([^,\s](?:[^,]*[^,\s])?)/g),
          ([, task = "", model = ""]) => [task, model] as const,
        ),
      )
      .transform((pairs) => Object.fromEntries(pairs)),
  ],
  TASK_MODELS,
);

const dataKey = z.string().min(32, "must have at least 32 characters, such as `openssl rand -hex 32` prints");

const QUEUE = `must be true, false, or some of ${WORK_KINDS.join(", ")}`;
const queue = z.union(
  [
    z.union([z.boolean(), z.stringbool()]).transform((isOn) => (isOn ? [...WORK_KINDS] : [])),
    z.preprocess(
      (kinds) => (typeof kinds === "string" ? kinds.split(/[\s,]+/) : kinds),
      z.array(z.enum(WORK_KINDS)),
    ),
  ],
  QUEUE,
);

/** The value of `ENCODER_MODEL` that picks the embedded multilingual encoder. */
export const MULTILINGUAL = "multilingual";

const settingsSchema = z.strictObject({
  dataDir: folder.default(systemFolders.data),
  dataKey: dataKey.optional(),
  oldDataKey: dataKey.optional(),
  retentionDays: numberFrom(1, 36_500).optional(),
  queue: queue.default([]),
  modelDir: folder.default(systemFolders.cache),
  locale: z.string().refine(isLocale, "must be a language tag such as en-US or de-DE").optional(),
  logLevel: z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(", ")}`).default("warn"),
  logText: flag,
  learnFromMessages: flag,
  llmApiUrl: address.optional(),
  llmApiKey: secret.optional(),
  llmModel: z.string().optional(),
  llmAdapter: z.string().optional(),
  llmGpu: flag.default(true),
  llmThreads: numberFrom(1, 1024).transform(Math.floor).optional(),
  llmContextTokens: numberFrom(2048, 1_000_000).transform(Math.floor).default(DEFAULT_CONTEXT_TOKENS),
  llmTimeoutSeconds: numberFrom(0.1, 3600).optional(),
  llmConcurrency: numberFrom(1, 256).transform(Math.floor).default(1),
  llmTaskModels: taskModels.default({}),
  visionModel: z.string().optional(),
  visionApiUrl: address.optional(),
  visionApiKey: secret.optional(),
  visionTimeoutSeconds: numberFrom(0.1, 3600).optional(),
  visionPictureSize: numberFrom(64, 4096).transform(Math.floor).default(1024),
  encoderApiUrl: address.optional(),
  encoderApiKey: secret.optional(),
  encoderModel: z.string().optional(),
  hubUrl: address.default("https://huggingface.co"),
  hubToken: secret.optional(),
  hubOffline: flag,
  redisUrl: z
    .url({ protocol: /^rediss?$/, error: "must be an address that starts with redis:// or rediss://" })
    .optional(),
});

export type Settings = z.output<typeof settingsSchema>;

/** Settings as a program passes them. Each overrides the environment variable of the same meaning. */
export type SettingsInput = Partial<Omit<Settings, "queue"> & { queue: Settings["queue"] | boolean }>;

export type Environment = Record<string, string | undefined>;

const VARIABLES: Record<keyof Settings, string> = {
  dataDir: "WINNOW_DATA_DIR",
  dataKey: "WINNOW_DATA_KEY",
  oldDataKey: "WINNOW_OLD_DATA_KEY",
  retentionDays: "WINNOW_RETENTION_DAYS",
  queue: "WINNOW_QUEUE",
  modelDir: "WINNOW_MODEL_DIR",
  locale: "WINNOW_LOCALE",
  logLevel: "WINNOW_LOG_LEVEL",
  logText: "WINNOW_LOG_TEXT",
  learnFromMessages: "WINNOW_LEARN_FROM_MESSAGES",
  llmApiUrl: "LLM_API_URL",
  llmApiKey: "LLM_API_KEY",
  llmModel: "LLM_MODEL",
  llmAdapter: "LLM_ADAPTER",
  llmGpu: "LLM_GPU",
  llmThreads: "LLM_THREADS",
  llmContextTokens: "LLM_CONTEXT_TOKENS",
  llmTimeoutSeconds: "LLM_TIMEOUT_SECONDS",
  llmConcurrency: "LLM_CONCURRENCY",
  llmTaskModels: "LLM_TASK_MODELS",
  visionModel: "VISION_MODEL",
  visionApiUrl: "VISION_API_URL",
  visionApiKey: "VISION_API_KEY",
  visionTimeoutSeconds: "VISION_TIMEOUT_SECONDS",
  visionPictureSize: "VISION_PICTURE_SIZE",
  encoderApiUrl: "ENCODER_API_URL",
  encoderApiKey: "ENCODER_API_KEY",
  encoderModel: "ENCODER_MODEL",
  hubUrl: "HF_ENDPOINT",
  hubToken: "HF_TOKEN",
  hubOffline: "HF_HUB_OFFLINE",
  redisUrl: "REDIS_URL",
};

/** Checks every setting at once. An error never repeats a value, which may be a secret. */
export function checkSettings<T>(
  schema: z.ZodType<T>,
  names: Record<string, string>,
  environment: Environment,
  overrides: object = {},
): T {
  const given = new Map(Object.entries(overrides).filter(([, value]) => value !== undefined));
  const variables = new Map(Object.entries(names).filter(([key]) => !given.has(key)));
  const inherited = [...variables].map(([key, variable]) => [
    key,
    environment[variable]?.trim() || undefined,
  ]);

  const result = schema.safeParse(Object.fromEntries([...inherited, ...given]));
  if (result.success) {
    return result.data;
  }
  const problems = result.error.issues.map(({ path: [key], message }) =>
    key === undefined ? `${message}.` : `${variables.get(String(key)) ?? String(key)} ${message}.`,
  );
  throw new WinnowError("invalid_settings", problems.join("\n"));
}

export function readSettings(environment: Environment, overrides: SettingsInput = {}): Settings {
  const settings = checkSettings(settingsSchema, VARIABLES, environment, overrides);
  if (settings.visionModel && !(settings.visionApiUrl ?? settings.llmApiUrl)) {
    throw new WinnowError("invalid_settings", "VISION_MODEL needs a server to run on. Set VISION_API_URL.");
  }
  if (settings.queue.length > 0 && !settings.redisUrl) {
    throw new WinnowError("invalid_settings", "Workers are reached through Redis. Set REDIS_URL.");
  }
  const needsEncoderUrl = !settings.queue.includes("encoding") && settings.encoderModel !== MULTILINGUAL;
  if (settings.encoderModel ? needsEncoderUrl && !settings.encoderApiUrl : settings.encoderApiUrl) {
    throw new WinnowError(
      "invalid_settings",
      `Set ENCODER_API_URL and ENCODER_MODEL together. Only ENCODER_MODEL=${MULTILINGUAL} needs no server.`,
    );
  }
  return settings;
}
