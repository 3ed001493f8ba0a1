// Generated from scripts/shared/sarif.ts by `npm run compile`. Do not edit.
import { pluginPackage } from "./install.js";
export function sarifLog(tool, rules, run) {
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver: { name: tool, version: pluginPackage().version, rules } }, ...run }]
  };
}
export function sarifUri(file) {
  return file.split("/").map(encodeURIComponent).join("/");
}
