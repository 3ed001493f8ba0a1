// Generated from scripts/cli/help.ts by `npm run compile`. Do not edit.
import { foldersWith, importFrom } from "../shared/commands.js";
import { InputError } from "../shared/errors.js";
import { pluginPackage } from "../shared/install.js";
import { closestMatch } from "../shared/similarity.js";
export async function help(argv, resolved) {
  if (argv[0] === "--version" || argv[0] === "-v") {
    const { version } = pluginPackage();
    return { text: version, json: { version } };
  }
  const prefix = ["ring", ...resolved?.words ?? []].join(" ");
  const text = resolved ? usageLines(prefix, resolved.command).join("\n") : await overview();
  const [word] = resolved?.args ?? argv;
  const isAction = resolved !== void 0 && !("subcommands" in resolved.command);
  if (isAction || ["--help", "-h", "help"].includes(word ?? (resolved ? "" : "help"))) return { text, json: { help: text } };
  if (word === void 0) throw new InputError(`${prefix} needs a subcommand.
${text}`);
  const known = resolved && "subcommands" in resolved.command ? Object.keys(resolved.command.subcommands) : foldersWith("command");
  const meant = closestMatch(word, known);
  throw new InputError(
    `"${prefix} ${word}" is not a command. ${meant ? `Did you mean "${prefix} ${meant}"?` : `Choose from: ${known.join(", ")}.`}`
  );
}
function usageLines(prefix, command) {
  if (!("subcommands" in command)) return [`${prefix} ${command.usage}`.trimEnd(), `    ${command.summary}`];
  return Object.entries(command.subcommands).flatMap(([name, subcommand]) => usageLines(`${prefix} ${name}`, subcommand));
}
async function overview() {
  const rows = await Promise.all(
    foldersWith("command").map(
      async (name) => `  ${name.padEnd(11)}${(await importFrom(name, "command")).command.summary}`
    )
  );
  return [
    "Usage: ring COMMAND [--json] [--help]",
    "",
    ...rows,
    "",
    "Exit 0: done. Exit 1: findings, or a refusal. Exit 2: bad call or unreadable input."
  ].join("\n");
}
