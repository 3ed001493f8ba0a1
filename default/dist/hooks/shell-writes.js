// Generated from scripts/hooks/shell-writes.ts by `npm run compile`. Do not edit.
const WORD = /'[^']*'|"[^"]*"|>>?|[;&|\n()]|[^\s'";&|()>]+/g;
export function filesWrittenBy(commandLine) {
  const withoutHeredocs = commandLine.replace(/<<-?\s*['"]?(\w+)['"]?([^\n]*)\n[^]*?\n\s*\1(?=\n|$)/g, "$2");
  const written = [];
  let words = [];
  let redirected = false;
  for (const token of [...withoutHeredocs.replace(/\d?>&\d/g, "").match(WORD) ?? [], ";"]) {
    if (token.startsWith(">")) redirected = true;
    else if (/^[;&|\n()]$/.test(token)) {
      if (words[0] === "cd" && /^(\/tmp|~|\$)/.test(words[1] ?? "")) break;
      written.push(...operandsWritten(words));
      words = [];
    } else {
      (redirected ? written : words).push(token.replace(/^(['"])(.*)\1$/s, "$2"));
      redirected = false;
    }
  }
  return written.filter((file) => file && !/^[$~]/.test(file));
}
function operandsWritten([program = "", ...args]) {
  const operands = args.filter((arg) => !arg.startsWith("-"));
  if (["tee", "rm", "mv"].includes(program)) return operands;
  const editsInPlace = ["sed", "perl"].includes(program) && args.some((arg) => /^(-[a-zA-Z]*i|--in-place)/.test(arg));
  return program === "cp" || editsInPlace ? operands.slice(-1) : [];
}
