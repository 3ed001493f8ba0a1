// Reads the goroutine dumps that goleak prints, from Go 1.19's runtime to today's.

export interface Frame {
  function: string;
  /** As the runtime prints it. */
  file: string;
  line: number;
}

export interface Stack {
  id: number;
  /** Such as `chan send`. */
  state: string;
  /** Innermost first. */
  frames: Frame[];
  creator?: Frame;
  /** The test whose VerifyNone saw it. None for VerifyTestMain. */
  test?: string;
}

// Only goleak writes this header. A panic's dump has none, and so is never taken for a leak.
const HEADER = /^\[?Goroutine (\d+) in state (.+?), with \S+ on top of the stack:$/;
const LOCATION = /^(.+\.(?:go|s|c)):(\d+)(?: \+0x[\da-f]+.*)?$/;

export function parseStacks(output: string): Stack[] {
  const stacks: Stack[] = [];
  let current: Stack | undefined;
  let test: string | undefined;
  let previous = '';
  for (const line of output.split(/\r?\n/).map((text) => text.trim())) {
    const [, id, state = ''] = HEADER.exec(line) ?? [];
    const [, file, lineNumber] = LOCATION.exec(line) ?? [];
    if (id !== undefined) {
      current = { id: Number(id), state: state.replace(/, (\d+ minutes|locked to thread)/g, ''), frames: [], ...(test && { test }) };
      stacks.push(current);
    } else if (current && file !== undefined) {
      const frame = { function: functionOf(previous), file, line: Number(lineNumber) };
      if (previous.startsWith('created by ')) [current.creator, current] = [frame, undefined];
      else current.frames.push(frame);
    } else if (line === ']') current = undefined;
    else if (line.startsWith('goleak: ')) test = undefined;
    else test = /^(?:--- FAIL:|=== (?:RUN|CONT|NAME))\s+(\S+)/.exec(line)?.[1] ?? test;
    previous = line;
  }
  return stacks;
}

function functionOf(line: string): string {
  return line.startsWith('created by ') ? line.replace(/^created by | in goroutine \d+$/g, '') : line.replace(/\([^()]*\)$/, '');
}

/**
 * Whether `name` is a function of this stack, or its creator. The import path may be cut to its last segments, the name
 * stands for the function's closures too, and a final `*` stands for any ending.
 */
export function mentions({ frames, creator }: Stack, name: string): boolean {
  const wanted = name.endsWith('*') ? `/${name.slice(0, -1)}` : `/${name}.`;
  return [...frames, ...(creator ? [creator] : [])].some((frame) => `/${frame.function}.`.includes(wanted));
}
