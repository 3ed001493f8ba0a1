// Generated from scripts/audits/leaks/stacks.ts by `npm run compile`. Do not edit.
const HEADER = /^\[?Goroutine (\d+) in state (.+?), with \S+ on top of the stack:$/;
const LOCATION = /^(.+\.(?:go|s|c)):(\d+)(?: \+0x[\da-f]+.*)?$/;
export function parseStacks(output) {
  const stacks = [];
  let current;
  let test;
  let previous = "";
  for (const line of output.split(/\r?\n/).map((text) => text.trim())) {
    const [, id, state = ""] = HEADER.exec(line) ?? [];
    const [, file, lineNumber] = LOCATION.exec(line) ?? [];
    if (id !== void 0) {
      current = { id: Number(id), state: state.replace(/, (\d+ minutes|locked to thread)/g, ""), frames: [], ...test && { test } };
      stacks.push(current);
    } else if (current && file !== void 0) {
      const frame = { function: functionOf(previous), file, line: Number(lineNumber) };
      if (previous.startsWith("created by ")) [current.creator, current] = [frame, void 0];
      else current.frames.push(frame);
    } else if (line === "]") current = void 0;
    else if (line.startsWith("goleak: ")) test = void 0;
    else test = /^(?:--- FAIL:|=== (?:RUN|CONT|NAME))\s+(\S+)/.exec(line)?.[1] ?? test;
    previous = line;
  }
  return stacks;
}
function functionOf(line) {
  return line.startsWith("created by ") ? line.replace(/^created by | in goroutine \d+$/g, "") : line.replace(/\([^()]*\)$/, "");
}
export function mentions({ frames, creator }, name) {
  const wanted = name.endsWith("*") ? `/${name.slice(0, -1)}` : `/${name}.`;
  return [...frames, ...creator ? [creator] : []].some((frame) => `/${frame.function}.`.includes(wanted));
}
