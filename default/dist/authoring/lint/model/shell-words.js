// Generated from scripts/authoring/lint/model/shell-words.ts by `npm run compile`. Do not edit.
export function shellWords(command) {
  const words = [];
  let [isProgram, isOutput] = [true, false];
  for (const [token] of command.matchAll(/[;&|(\n<>]+|(?:"[^"]*"|'[^']*'|\\.|[^\s;&|()<>"'\\])+/g)) {
    if (/^[;&|(\n<>]/.test(token)) [isProgram, isOutput] = [!/[<>]/.test(token), token.includes(">")];
    else if (!(isProgram && /^(\w+=|exec$|env$)/.test(token))) {
      words.push({ text: token.replace(/["']/g, "").replaceAll("\\ ", " "), isProgram, isOutput });
      [isProgram, isOutput] = [false, false];
    }
  }
  return words;
}
