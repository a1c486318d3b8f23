import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import local from "./.ci/lint-rules.js";

/** A layer may import only from those before it; those in one row stand side by side. */
const LAYERS = [
  ["core"],
  ["signatures"],
  ["values"],
  ["run"],
  ["methods"],
  ["enumerator"],
  ["trait", "text"],
  ["async", "facets", "fiber"],
  ["io", "bench"],
];
const zones = LAYERS.flatMap((layer, at) =>
  layer.map((folder) => ({
    target: `./lib/${folder}`,
    from: LAYERS.slice(at)
      .flat()
      .filter((other) => other !== folder)
      .map((other) => `./lib/${other}`),
  })),
);

export default defineConfig(
  globalIgnores(["dist", "coverage", "reports", ".stryker-tmp", "**/node_modules"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
      // Prettier breaks long chains in a way that this rule mistakes.
      "no-unexpected-multiline": "off",
    },
  },
  {
    files: ["lib/**"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX, local },
    settings: {
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      "local/no-cycle": "error",
      "local/spread-arrays-only": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector: "NewExpression[callee.name=/Error$/][arguments.length>0]",
          message: "Make it with fault(), whose stack trace reaches the caller's line.",
        },
        {
          selector: "StaticBlock, PropertyDefinition[static=true][value]",
          message: "React Native's preset refuses static blocks; put it after the class.",
        },
      ],
      "import-x/no-restricted-paths": ["error", { zones }],
      "import-x/no-nodejs-modules": "error",
      "import-x/no-mutable-exports": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // Methods are installed from one table, and an interface of the class's name gives them their types.
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "with-single-extends" }],
      // What a user threw is passed on unchanged, whatever it is.
      "@typescript-eslint/only-throw-error": "off",
      "@typescript-eslint/prefer-promise-reject-errors": "off",
    },
  },
  // A signature joins an interface whose type parameters it must repeat, used or not. The compiler finds unused variables.
  { files: ["lib/methods/**"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
  { files: ["lib/{fiber,io,bench/command}/**"], rules: { "import-x/no-nodejs-modules": "off" } },
  {
    files: ["**/*.cjs", ".ci/toolchains/project/jest/*.js"],
    languageOptions: { globals: globals.jest },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["spec/**"],
    languageOptions: { globals: globals.mocha },
    rules: { "require-yield": "off" },
  },
);
