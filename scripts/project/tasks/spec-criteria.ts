// spec-kit, Kiro and OpenSpec keep the criteria in files beside the task list.
import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../shared/is-file.js';
import { isFolder } from '../../shared/is-folder.js';
import { readText } from '../../shared/text-file.js';
import { relativePath } from '../../shared/workspace.js';
import { linesOf, type Line } from './markdown-lines.js';

export interface Spec {
  /** By what the task list cites: `US1` in spec-kit, `2` and `2.1` in Kiro. */
  cited: Map<string, string[]>;
  /** OpenSpec's scenarios, which belong to the change as a whole. */
  scenarios: string[];
  /** The documents that an engineer should know of. */
  files: string[];
}

export function specBeside(dir: string, base: string): Spec {
  const read = (file: string): Line[] => {
    const label = relativePath(base, file);
    return isFile(file) ? linesOf(readText(file, { label }), label).filter(({ literal }) => !literal) : [];
  };
  const specsDir = path.join(dir, 'specs');
  const isOpenSpec = isFile(path.join(dir, 'proposal.md')) && isFolder(specsDir);
  const deltas = (isOpenSpec ? fs.readdirSync(specsDir, { recursive: true, encoding: 'utf8' }) : [])
    .filter((name) => path.basename(name) === 'spec.md')
    .sort()
    .map((name) => path.join(specsDir, name));
  const documents = ['proposal.md', 'spec.md', 'requirements.md', 'plan.md', 'design.md'].map((name) => path.join(dir, name));
  return {
    cited: new Map([
      ...numberedCriteria(read(path.join(dir, 'spec.md')), /^\W*user story (\d+)/i, 'US'),
      ...numberedCriteria(read(path.join(dir, 'requirements.md')), /^\W*(?:requirement\s+|(?=\d+\.\s))(\d+)(?![.]\d)/i, ''),
    ]),
    scenarios: deltas.flatMap((file) => scenariosIn(read(file))),
    files: [...documents.filter((file) => isFile(file)), ...deltas].map((file) => relativePath(base, file)),
  };
}

/** The numbered list after "Acceptance…" under each matching heading: whole, and item by item. */
function numberedCriteria(lines: Line[], heading: RegExp, prefix: string): [string, string[]][] {
  const lists = new Map<string, { number: string; text: string }[]>();
  let id: string | undefined;
  let list: { number: string; text: string }[] | undefined;
  for (const line of lines) {
    const [, number, text] = /^(?:\d+\.)?(\d+)[.)]?\s+(.*)$/.exec(line.text) ?? [];
    const last = list?.at(-1);
    if (/^\W*acceptance (criteria|scenarios)\W*$/i.test(line.text)) {
      if (id) lists.set(id, (list = []));
    } else if (line.heading) [id, list] = [heading.exec(line.heading.title)?.[1], undefined];
    else if (number && text) list?.push({ number, text });
    else if (last && /^\s+\S/.test(line.text)) last.text += ` ${line.text.trim()}`;
  }
  return [...lists].flatMap(([key, items]): [string, string[]][] => [
    [prefix + key, items.map(({ text }) => text)],
    ...items.map(({ number, text }): [string, string[]] => [`${prefix}${key}.${number}`, [text]]),
  ]);
}

function scenariosIn(lines: Line[]): string[] {
  const scenarios: string[][] = [];
  let isWanted = true;
  let open: string[] | undefined;
  for (const { heading, text } of lines) {
    if (heading?.level === 2) isWanted = !/^(removed|renamed)\b/i.test(heading.title);
    const name = /^scenario:\s*(.*)/i.exec(heading?.title ?? '')?.[1];
    if (name && isWanted) scenarios.push((open = [`${name}:`]));
    else if (heading) open = undefined;
    else if (text) open?.push(text.replace(/^\s*[-*+]?\s+/, ''));
  }
  return scenarios.map((parts) => parts.join(' '));
}
