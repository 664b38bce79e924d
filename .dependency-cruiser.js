// The layers of docs/architecture.md, which `npm run lint` enforces. Imports of types count too.

/** Lowest first. Each may import only from those before it. */
const LAYERS = [
  "src/base/",
  "src/settings.ts",
  ...["src/log/", "src/math/", "src/text/", "src/schema/"],
  ...["src/sqlite/", "src/formats/", "src/state/"],
  "src/work/",
  ...["src/downloads/", "src/files/", "src/view.ts"],
  ...["src/model/", "src/encoder/"],
  ...["src/topics/", "src/archive/", "src/exports/", "prompts/"],
  "src/community/",
  "src/conversations/",
  ...["src/search/", "src/discovery/"],
  "src/tool/",
  ...["src/agent/", "src/reports/", "src/extraction/"],
  "src/runtime/",
  ...["src/bot/", "src/training/"],
];

/** @type {(paths: string[]) => string} */
const anyOf = (paths) => `^(${paths.join("|")})`;

/** @type {(name: string, comment: string, from: object, to: object) => object} */
const forbid = (name, comment, from, to) => ({ name, comment, severity: "error", from, to });

export default {
  forbidden: [
    forbid("no-circle", "Move what both files need into a third.", {}, { circular: true }),
    ...LAYERS.slice(0, -1).map((layer, index) =>
      forbid(
        "no-higher-layer",
        `${layer} may import only from the layers below it.`,
        { path: anyOf([layer]) },
        { path: anyOf(LAYERS.slice(index + 1)) },
      ),
    ),
    forbid("not-in-a-layer", "Give it a place in LAYERS.", {}, { path: "^src/", pathNot: anyOf(LAYERS) }),
    forbid(
      "core-stands-alone",
      "src and prompts import only from each other.",
      { path: anyOf(["src/", "prompts/"]) },
      { path: anyOf(["tools/", "adapters/", "cli/", "index.ts"]) },
    ),
    forbid(
      "tools-know-no-adapter",
      "A tool and the library work the same wherever they are called from.",
      { path: anyOf(["tools/", "index.ts"]) },
      { path: anyOf(["adapters/", "cli/"]) },
    ),
    forbid(
      "tools-share-through-src",
      "A tool may run another tool. Any other code that two tools need belongs in src.",
      { path: "^tools/([^/]+)/" },
      { path: "^tools/", pathNot: ["^tools/$1/", "^tools/[^/]+/tool\\.ts$"] },
    ),
    forbid(
      "requests-use-the-reader",
      "What runs for a member reads the archive through its ArchiveReader.",
      { path: anyOf(["tools/", "src/tool/", "src/agent/", "src/reports/", "src/bot/commands/"]) },
      {
        path: anyOf(["src/archive/archive.ts", "src/community/community.ts", "src/runtime/", "src/sqlite/"]),
      },
    ),
    forbid(
      "adapters-only-translate",
      "An adapter imports from src and its own folder, and is handed its tools.",
      { path: "^adapters/([^/]+)/" },
      { path: anyOf(["tools/", "cli/", "adapters/[^/]+/"]), pathNot: "^adapters/$1/" },
    ),
    forbid(
      "platform-clients-in-adapters",
      "Only its own adapter knows a platform's client.",
      { pathNot: "^adapters/(discord|slack)/" },
      { path: "node_modules/(discord\\.js|@slack)/" },
    ),
    forbid(
      "not-shipped",
      "The package leaves these out.",
      {},
      { path: anyOf(["bench/", "training/", "test/"]) },
    ),
  ],
  options: {
    // The default parser needs an API that TypeScript 7 does not have.
    parser: "swc",
    doNotFollow: { path: "node_modules" },
  },
};
