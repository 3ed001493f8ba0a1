// Generated from scripts/project/runners/tap-format.ts by `npm run compile`. Do not edit.
export function parseTap(text) {
  const open = [];
  let heading = "";
  let blockEnd;
  for (const line of text.split(/\r?\n/)) {
    const last = open.at(-1)?.point;
    const [, indent = "", not, title] = /^( *)(not )?ok \d+(?: -)? ?(.*)$/.exec(line) ?? [];
    if (blockEnd !== void 0) {
      if (line === blockEnd) blockEnd = void 0;
      else if (last) last.detail += `${line}
`;
    } else if (/^ +---$/.test(line)) blockEnd = line.replace("---", "...");
    else if (line.startsWith("# ")) heading = line.slice(2);
    else if (title !== void 0) {
      const subtests = open.splice(open.findLastIndex((each) => each.indent <= indent.length) + 1).map(({ point }) => point);
      const [name = "", directive = ""] = title.split(/(?:^| )# (?=SKIP|TODO|time=)/i);
      const status = /^(SKIP|TODO)/i.test(directive) ? "skipped" : not ? "failed" : "passed";
      open.push({ indent: indent.length, point: { name: name.replace(/\\([#\\])/g, "$1"), status, heading, detail: "", subtests } });
    }
  }
  return open.map(({ point }) => point);
}
export function detailOf({ detail }, key) {
  const indent = /^ */.exec(detail)?.[0] ?? "";
  const [, first = "", rest = ""] = new RegExp(String.raw`^${indent}${key}: ?(.*)\n((?:${indent} .*\n|\n)*)`, "m").exec(detail) ?? [];
  return `${first.replace(/^[|>][-+]?$|^['"]|['"]$/g, "")}
${rest}`.trim();
}
