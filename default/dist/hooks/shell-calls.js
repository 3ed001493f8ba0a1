// Generated from scripts/hooks/shell-calls.ts by `npm run compile`. Do not edit.
import { joinWords } from "../shared/command-line.js";
const END_OF_CALL = /(?: 2>&1)?(?: && |; |$)/y;
const GRAMMARS = {
  posix: {
    // `~` is expanded at a word's start and after `=` or `:`, and zsh expands a leading `=`.
    word: /(?!=)(?:'[^']*'|"(?:[^"$`\\!]|\\[^$`\\\n!]|!(?=[ "]))*"|\\'|[\p{L}\p{N}_@%+=:,./-]|(?<=[\p{L}\p{N}])~)+/uy,
    unquote: (word) => word.replace(
      /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\'/gs,
      (_, single, double) => single ?? double?.replaceAll('\\"', '"') ?? "'"
    )
  },
  powershell: {
    // It takes curly quotes as quotes, and splits `-a.b` and `-a:b`. Before 7.3 it also drops an empty argument, and
    // passes `"` and a last `\` on unescaped.
    word: /'(?:[^'"\u2018-\u201e]|'')+(?<!\\)'|"[^"$`\u2018-\u201e]+(?<!\\)"|-[\w-]*|[\p{L}\p{N}_./\\](?:[\p{L}\p{N}_=:./\\-]|(?<=\w)~)*/uy,
    unquote: (word) => word.startsWith("'") ? word.slice(1, -1).replaceAll("''", "'") : word.replaceAll('"', "")
  }
};
export function literalCalls(commandLine, shell) {
  const { word, unquote } = GRAMMARS[shell];
  const line = (shell === "posix" ? withoutInput(commandLine) : commandLine).replace(/^[ \t\n]+/, "").replace(/(?<![ \t\n])[ \t\n]+$/, "");
  const calls = [];
  let words = [];
  let at = 0;
  const take = (pattern) => {
    pattern.lastIndex = at;
    const text = pattern.exec(line)?.[0];
    at += text?.length ?? 0;
    return text;
  };
  for (let text = take(word); text !== void 0 && !text.includes("\0"); text = take(word)) {
    words.push(unquote(text));
    if (take(END_OF_CALL) !== void 0) {
      calls.push(words);
      if (at === line.length) return calls;
      words = [];
    } else if (take(/[ \t]+/y) === void 0) break;
  }
  return [[]];
}
function withoutInput(commandLine) {
  const [first = "", ...rest] = commandLine.trimEnd().split("\n");
  const [, call, delimiter = ""] = /^([^<]*) << ?'(\w+)'$/.exec(first) ?? [];
  return call !== void 0 && rest.length > 0 && rest.indexOf(delimiter) === rest.length - 1 ? call : commandLine;
}
const TEXT = {
  posix: String.raw`(?<!<)<<-? *['"\\]?(\w+)[^]*?(?:\n\t*\2(?=\n|$)|$)|\\[^]|'[^']*'|"(?:[^"\\]|\\[^])*"`,
  powershell: String.raw`@'\r?\n[^]*?\n'@|@"\r?\n[^]*?\n"@|'[^']*'|"(?:[^"\x60]|\x60[^])*"`
};
export function withProgramPath(line, program, commands, shell = "powershell") {
  const call = String.raw`(?<=(?:^|[;|(={\n]|&&)[ \t]*)ring(?=[ \t]+(?:${commands.join("|")}|--help|-h|--version)(?![\w-]))`;
  const byPath = shell === "posix" ? joinWords([program]) : `node '${program.replace(/['\u2018-\u201b]/g, "$&$&")}'`;
  return line.replace(new RegExp(`(${TEXT[shell]})|${call}`, "g"), (_, kept) => kept ?? byPath);
}
