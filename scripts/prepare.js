// What npm runs before it packs, links or installs a clone, which may be a fresh one.
import { compile, hasCompiler, install } from "./ready.js";

// npm would leave a link to a temporary folder: https://github.com/npm/cli/issues/8440
if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global) {
  console.error(
    "npm cannot build a package from git for a global install. Run `npm pack` on the same URL, " +
      "then `npm install --global` on the file that it writes.",
  );
  process.exit(1);
}

if (!hasCompiler()) {
  await install();
}
await compile();
