import { readdirSync, readFileSync } from "node:fs";
import { URL } from "node:url";
import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

const aboveTargets = [
  "cli",
  "api",
  "diagnosis",
  "manual",
  "reports",
  "runner",
  "steps",
  "properties",
];

/** Imports run one way: each folder with the folders that it must not reach. */
const forbiddenImports = {
  model: [...aboveTargets, "targets", "support"],
  support: [...aboveTargets, "targets", "model"],
  targets: aboveTargets,
  steps: ["cli", "api", "diagnosis", "manual", "reports", "properties"],
  runner: ["cli", "api", "diagnosis", "manual", "reports", "properties"],
  properties: ["cli", "api", "diagnosis", "manual", "reports", "runner", "steps"],
  manual: ["cli", "api", "diagnosis", "properties"],
  diagnosis: ["cli", "api", "properties"],
  api: ["cli"],
  reports: ["cli", "api", "diagnosis", "manual", "runner", "steps", "properties"],
};

const order = JSON.parse(readFileSync(new URL("model/order.json", import.meta.url), "utf8"));

/** Each of the parts, lowest first, may import from itself and from those before it. */
const layered = (folder, parts) =>
  parts.map((part, index) => ({
    target: [part].flat().map((name) => `${folder}/${name}`),
    from: folder,
    except: parts
      .slice(0, index + 1)
      .flat()
      .map((lower) => `./${lower}`),
    message: "See model/order.json, and model/lisp/up-calls.ts for the way up.",
  }));

const looseCalcFiles = readdirSync(new URL("model/calc", import.meta.url)).filter(
  (name) => name.endsWith(".ts") && name !== "index.ts",
);

const zones = [
  ...Object.entries(forbiddenImports).map(([target, from]) => ({ target, from })),
  ...layered("model", Object.keys(order.chapters)),
  ...layered("model/calc", [looseCalcFiles, ...order.calc]),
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
      // These are loaded on first use, so that a run that needs none starts sooner.
      "@typescript-eslint/no-require-imports": [
        "error",
        { allow: ["^(htmlparser2|html-entities|saxes)$", "/emacs-\\d+\\.json$"] },
      ],
      "no-restricted-imports": ["error", { patterns: ["node:*"] }],
      "no-restricted-globals": ["error", "process", "Date", "performance", "setTimeout", "console"],
      // The host's tables of case and of character properties change with its version of Unicode.
      "no-restricted-syntax": [
        "error",
        ...[
          "MemberExpression[property.name=/^(to(Locale)?(Upper|Lower)Case|localeCompare)$/]",
          "Literal[raw=/\\\\[pP]\\{/]",
          "TemplateElement[value.raw=/\\\\[pP]\\{/]",
        ].map((selector) => ({
          selector,
          message: "Use lisp/case.ts or lisp/unicode/properties.ts.",
        })),
      ],
    },
  },
);
