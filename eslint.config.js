import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv", "dist"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  { files: ["site/js/**"], languageOptions: { globals: globals.browser } },
  { files: ["site/js/interpreter.js"], languageOptions: { globals: globals.worker } },
  {
    files: ["site/guard.js"],
    languageOptions: { globals: { ...globals.browser, Promise: "readonly" }, ecmaVersion: 5, sourceType: "script" },
    rules: { "no-var": "off", "no-unused-vars": ["error", { caughtErrors: "none" }] },
  },
  { files: ["site/service-worker.js"], languageOptions: { globals: globals.serviceworker, sourceType: "script" } },
];
