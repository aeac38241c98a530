import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

/** Imports run one way: each folder with the folders that it must not reach. */
const forbiddenImports = {
  model: ["cli", "api", "reports", "runner", "steps", "properties", "targets", "support"],
  support: ["cli", "api", "reports", "runner", "steps", "properties", "targets", "model"],
  targets: ["cli", "api", "reports", "runner", "steps", "properties"],
  steps: ["cli", "api", "reports", "properties"],
  runner: ["cli", "api", "reports", "properties"],
  properties: ["cli", "api", "reports", "runner", "steps"],
  api: ["cli"],
  reports: ["cli", "api", "runner", "steps", "properties"],
};

const zones = [
  ...Object.entries(forbiddenImports).map(([target, from]) => ({ target, from })),
  { target: "model/lisp", from: "model", except: ["./lisp"] },
];

export default defineConfig(
  globalIgnores(["dist", ".cache", "coverage", "conformance-report", ".stryker-tmp"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".js", ".json"] })],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { zones }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["**/*.ts"],
    ignores: ["test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    // The model touches no real file, clock or process.
    files: ["model/**"],
    rules: {
      // The markup parsers are loaded on first use, so that a run that needs none starts sooner.
      "@typescript-eslint/no-require-imports": [
        "error",
        { allow: ["^(htmlparser2|html-entities|saxes)$"] },
      ],
      "no-restricted-imports": ["error", { patterns: ["node:*"] }],
      "no-restricted-globals": ["error", "process", "Date", "performance", "setTimeout", "console"],
    },
  },
);
