// Installs and compiles a clone, each only if it is out of date.
// The scripts are plain JavaScript because they have to run before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const lockFile = join(root, "dist", ".preparing");
// The npm that started this hands down its flags, and these are not meant for the clone's own packages.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location|dry_run)$/.test(name)),
);

/** @type {(file: string) => string} */
const readIfPresent = (file) => (existsSync(file) ? readFileSync(file, "utf8") : "");

/** @type {(path: string) => string[]} Every file under the path, with its time of change. */
function listChanges(path) {
  const stats = statSync(path);
  if (!stats.isDirectory()) {
    return [`${path} ${stats.mtimeMs}`];
  }
  const names = readdirSync(path).filter((name) => !name.startsWith("."));
  return names.flatMap((name) => listChanges(join(path, name)));
}

/** @type {(pid: number) => boolean} */
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** @type {() => Promise<void>} Waits until no other `npm start` is preparing this folder. */
async function lock() {
  mkdirSync(join(root, "dist"), { recursive: true });
  for (;;) {
    try {
      return writeFileSync(lockFile, String(process.pid), { flag: "wx" });
    } catch (error) {
      if (!(error instanceof Error && "code" in error && error.code === "EEXIST")) {
        throw error;
      }
      await sleep(250);
      const owner = Number(readIfPresent(lockFile));
      if (!owner || !isRunning(owner)) {
        rmSync(lockFile, { force: true });
      }
    }
  }
}

/**
 * Runs the command unless it has already succeeded on these inputs.
 * @param {{ doing: string, command: string, inputs: string, stamp: string }} step
 */
async function ensure({ doing, command, inputs, stamp }) {
  const digest = createHash("sha256").update(inputs).digest("hex");
  const isDone = () => readIfPresent(join(root, stamp)) === digest;
  if (isDone()) {
    return;
  }
  await lock();
  if (!isDone()) {
    console.error(`${doing}...`);
    const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: ["ignore", 2, 2] });
    if (status === 0) {
      writeFileSync(join(root, stamp), digest);
    }
  }
  rmSync(lockFile, { force: true });
  if (isDone()) {
    return;
  }
  console.error(`${doing} failed. Mend what \`${command}\` reports above, then start again.`);
  process.exit(1);
}

const packages = readFileSync(join(root, "package-lock.json"), "utf8");

export const hasCompiler = () => existsSync(join(root, "node_modules", "typescript"));

export const install = () =>
  ensure({
    doing: "Installing packages",
    // Every native part ships prebuilt inside its package, so no install script has to run.
    command: "npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=warn",
    inputs: packages,
    stamp: "node_modules/.winnow-installed",
  });

export function compile() {
  /** @type {string[]} */
  const sources = JSON.parse(readFileSync(join(root, "tsconfig.json"), "utf8")).include;
  return ensure({
    doing: "Compiling",
    command: "npm run build",
    inputs: packages + ["tsconfig.json", ...sources].flatMap((path) => listChanges(join(root, path))).join(),
    stamp: "dist/.compiled",
  });
}
