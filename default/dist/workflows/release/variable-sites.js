// Generated from scripts/workflows/release/variable-sites.ts by `npm run compile`. Do not edit.
import { environmentReads, mayReadEnvironment } from "../../code/env-vars.js";
import { isGenerated, isTestFile, isVendored } from "../../project/file-kinds.js";
import { deploymentKind } from "./deployment.js";
const UPPER = "[A-Z][A-Z0-9_]+";
const ENV_LINE = new RegExp(String.raw`^\s*(?:(?:export\s+)?([A-Za-z_]\w*)\s*=(.*)|#\s*(?:export\s+)?(${UPPER})=)`);
const SUBSTITUTED = new RegExp(String.raw`\$\{(${UPPER})[:}?-]`, "g");
const WITH_DEFAULT = new RegExp(String.raw`\$\{(${UPPER}):?[-?=]`, "g");
const YAML_KEY = new RegExp(String.raw`^\s*(?:-\s*)?(?:name:\s*["']?(${UPPER})["']?\s*$|["']?(${UPPER})["']?(?:=|:\s|:$))`, "g");
const ASSIGNED = /(?:^|\s)([A-Za-z_]\w*)=/g;
export function mayHoldVariables(file) {
  const kind = deploymentKind(file);
  if (kind) return kind !== "pipeline" && kind !== "terraform";
  return mayReadEnvironment(file) && !isTestFile(file) && !isVendored(file) && !isGenerated(file);
}
export async function sitesIn(file, text) {
  const kind = deploymentKind(file);
  if (!kind) return (await environmentReads(file, text)).map((read) => ({ ...read, file, how: "read" }));
  const lines = text.split("\n");
  if (kind === "environment") return lines.flatMap((content, index) => envFileSite(content, { file, line: index + 1 }));
  let inEnvInstruction = false;
  return lines.flatMap((raw, index) => {
    const content = raw.replace(/(^|\s)#.*/, "");
    let patterns = file.endsWith(".sh") ? [WITH_DEFAULT] : [SUBSTITUTED, YAML_KEY];
    if (kind === "container" && !file.endsWith(".sh")) {
      inEnvInstruction ||= /^\s*ENV\s/i.test(content);
      patterns = inEnvInstruction ? [ASSIGNED, /^\s*ENV\s+(\w+)\s/gi] : [];
      inEnvInstruction &&= /\\\s*$/.test(content);
    }
    const names = patterns.flatMap((pattern) => [...content.matchAll(pattern)].map(([, first, second]) => first ?? second ?? ""));
    return names.map((name) => ({ name, file, line: index + 1, how: "declared" }));
  });
}
function envFileSite(content, place) {
  const [, name, rest, optional] = ENV_LINE.exec(content) ?? [];
  if (optional) return [{ name: optional, ...place, how: "declared" }];
  const value = rest?.replace(/(^|\s)#.*/, "").trim().replace(/^(["'])(.*)\1$/, "$2");
  return name ? [{ name, ...place, how: "declared", value }] : [];
}
