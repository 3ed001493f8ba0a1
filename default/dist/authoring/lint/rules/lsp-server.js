// Generated from scripts/authoring/lint/rules/lsp-server.ts by `npm run compile`. Do not edit.
import { isRecord } from "../../../shared/validate.js";
import { serversIn } from "../model/servers.js";
import { didYouMean, quoted } from "../rule.js";
import { languageServerSchema } from "../schemas/servers.js";
import { unknownKeys } from "../schemas/unknown-keys.js";
import { violations } from "../schemas/violations.js";
const servers = (extension) => ({
  ".lsp.json": JSON.stringify({ go: { command: "gopls", extensionToLanguage: { [extension]: "go" } } })
});
export const rule = {
  id: "lsp-server",
  severity: "error",
  description: "A language server with no `command`, with arguments inside `command`, with an extension that lacks its dot, or with an unknown key. The client then loads no server from that file.",
  bad: servers("go"),
  good: servers(".go"),
  *check(workspace) {
    for (const { owner, path, name, config } of serversIn(workspace).filter(({ protocol }) => protocol === "lsp")) {
      for (const { path: inner, message, fix } of faultsOf(config)) {
        yield { file: owner.file, at: owner.keyAt([...path, ...inner]), message: `Language server ${quoted(name)}: ${message}`, fix };
      }
    }
  }
};
function* faultsOf(config) {
  if (!isRecord(config)) return yield { path: [], message: "it is not a map.", fix: 'Give it a "command" and an "extensionToLanguage".' };
  yield* violations(languageServerSchema, config, [], true);
  for (const { path: path2, key, meant } of unknownKeys(languageServerSchema, config))
    yield { path: path2, message: `the client refuses the key ${quoted(key)}.`, fix: didYouMean(meant, "Remove it.") };
  const { command, extensionToLanguage: languages } = config;
  if (typeof command === "string" && /^[^/].* /.test(command))
    yield { path: ["command"], message: '"command" may not hold a space.', fix: 'Move the arguments to "args".' };
  if (!isRecord(languages)) return;
  const path = ["extensionToLanguage"];
  if (Object.keys(languages).length === 0) yield { path, message: "it serves no extension.", fix: 'Add one, such as ".go": "go".' };
  for (const extension of Object.keys(languages).filter((key) => !/^\../.test(key)))
    yield { path: [...path, extension], message: `${quoted(extension)} must start with a dot.`, fix: `Write ${quoted(`.${extension}`)}.` };
}
