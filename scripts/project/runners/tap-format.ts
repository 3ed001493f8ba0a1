export interface TapPoint {
  name: string;
  status: 'passed' | 'failed' | 'skipped';
  /** The comment that last came before it, which is how tape names a test. */
  heading: string;
  /** Its YAML block. */
  detail: string;
  subtests: TapPoint[];
}

/** Reads the Test Anything Protocol. Subtests come before their parent, and are indented further. */
export function parseTap(text: string): TapPoint[] {
  const open: { indent: number; point: TapPoint }[] = [];
  let heading = '';
  let blockEnd: string | undefined;
  for (const line of text.split(/\r?\n/)) {
    const last = open.at(-1)?.point;
    const [, indent = '', not, title] = /^( *)(not )?ok \d+(?: -)? ?(.*)$/.exec(line) ?? [];
    if (blockEnd !== undefined) {
      if (line === blockEnd) blockEnd = undefined;
      else if (last) last.detail += `${line}\n`;
    } else if (/^ +---$/.test(line)) blockEnd = line.replace('---', '...');
    else if (line.startsWith('# ')) heading = line.slice(2);
    else if (title !== undefined) {
      const subtests = open.splice(open.findLastIndex((each) => each.indent <= indent.length) + 1).map(({ point }) => point);
      const [name = '', directive = ''] = title.split(/(?:^| )# (?=SKIP|TODO|time=)/i);
      const status = /^(SKIP|TODO)/i.test(directive) ? 'skipped' : not ? 'failed' : 'passed';
      open.push({ indent: indent.length, point: { name: name.replace(/\\([#\\])/g, '$1'), status, heading, detail: '', subtests } });
    }
  }
  return open.map(({ point }) => point);
}

/** The value of a key in a YAML block, with the lines under it. */
export function detailOf({ detail }: TapPoint, key: string): string {
  const indent = /^ */.exec(detail)?.[0] ?? '';
  const [, first = '', rest = ''] = new RegExp(String.raw`^${indent}${key}: ?(.*)\n((?:${indent} .*\n|\n)*)`, 'm').exec(detail) ?? [];
  return `${first.replace(/^[|>][-+]?$|^['"]|['"]$/g, '')}\n${rest}`.trim();
}
