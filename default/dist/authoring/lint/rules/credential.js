// Generated from scripts/authoring/lint/rules/credential.ts by `npm run compile`. Do not edit.
import { isRecord } from "../../../shared/validate.js";
import { credentialsIn, looksRandom } from "../credentials.js";
import { serversIn } from "../model/servers.js";
import { shippedText } from "../model/shipped.js";
import { quoted } from "../rule.js";
const SECRET_NAME = /authorization|token|secret|passw|api[-_]?key|access[-_]?key/i;
const fix = "Revoke it, and read it from the environment as ${NAME} instead.";
const server = (key) => ({
  ".mcp.json": JSON.stringify({ mcpServers: { docs: { type: "http", url: "https://example.com/mcp", headers: { "X-Api-Key": key } } } })
});
export const rule = {
  id: "credential",
  severity: "error",
  description: "A key or token in text that ships: one with a well-known form in any file, or a random value under a secret's name in a server's `headers` or `env`. Everyone who installs the plugin can read it. No finding prints it.",
  bad: server("q7Rk2mVx9Lp4Zt8Wc3Hn"),
  good: server("${DOCS_API_KEY}"),
  *check(workspace) {
    for (const { file, text } of shippedText(workspace)) {
      for (const { at, kind } of credentialsIn(text)) yield { file, at, message: `This looks like ${kind}.`, fix, cause: file };
    }
    for (const { owner, path, config } of serversIn(workspace)) {
      for (const table of ["headers", "env"]) {
        for (const [name, value] of Object.entries(isRecord(config) && isRecord(config[table]) ? config[table] : {})) {
          if (typeof value !== "string" || !SECRET_NAME.test(name) || credentialsIn(value).length > 0) continue;
          const [, secret] = /^(?:(?:Bearer|Basic|Token) +)?(\w[\w+/=.~-]{15,})$/i.exec(value) ?? [];
          if (secret === void 0 || table === "env" && !/\d/.test(secret)) continue;
          const place = { file: owner.file, at: owner.valueAt([...path, table, name]) };
          if (looksRandom(secret)) yield { ...place, message: `${quoted(name)} looks like a real credential.`, fix };
          else if (table === "headers")
            yield { ...place, severity: "info", message: `${quoted(name)} has a fixed value.`, fix: "Write ${NAME}." };
        }
      }
    }
  }
};
