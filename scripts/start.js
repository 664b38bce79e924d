// What `npm start` runs.
import { compile, install } from "./ready.js";

if (process.versions.node.localeCompare("20.19", "en", { numeric: true }) < 0) {
  console.error(`Winnow needs Node.js 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

await install();
await compile();

// npm moves to the package's folder, but paths in the arguments are relative to where the user stands.
if (process.env.INIT_CWD) {
  process.chdir(process.env.INIT_CWD);
}
await import(new URL("../dist/cli/main.js", import.meta.url).href);
