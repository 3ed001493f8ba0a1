export interface ShellWord {
  /** With its quotes removed. */
  text: string;
  /** It is the program to run, not an argument. */
  isProgram: boolean;
  /** It follows `>`, so it need not exist. */
  isOutput: boolean;
}

/** Splits a command well enough to find its paths. Nothing is expanded or run. */
export function shellWords(command: string): ShellWord[] {
  const words: ShellWord[] = [];
  let [isProgram, isOutput] = [true, false];
  for (const [token] of command.matchAll(/[;&|(\n<>]+|(?:"[^"]*"|'[^']*'|\\.|[^\s;&|()<>"'\\])+/g)) {
    if (/^[;&|(\n<>]/.test(token)) [isProgram, isOutput] = [!/[<>]/.test(token), token.includes('>')];
    else if (!(isProgram && /^(\w+=|exec$|env$)/.test(token))) {
      words.push({ text: token.replace(/["']/g, '').replaceAll('\\ ', ' '), isProgram, isOutput });
      [isProgram, isOutput] = [false, false];
    }
  }
  return words;
}
