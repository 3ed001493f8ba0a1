// The project's rules are free text. Two kinds of line in them change Ring's rules: "Waive ID: reason" and "Extend ID: text".
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { InputError } from '../shared/errors.js';
import { markFences, type Line } from '../shared/fences.js';
import { isFolder } from '../shared/is-folder.js';
import { oneLine } from '../shared/markdown.js';
import { closestMatch } from '../shared/similarity.js';
import { readText } from '../shared/text-file.js';
import { isInside } from '../shared/workspace.js';
import { MAX_STANDARD_BYTES } from './download.js';
import type { Rule, Section } from './parse.js';

export const PROJECT_RULES_FILE = 'docs/PROJECT_RULES.md';

const BULLET = /^\s*(?:[-*+•]|\d+[.)])\s+/;
const DIRECTIVE = /^[*_]*(waived?|extend|add to)[*_:]*\s+[*_`]*([a-z0-9]+(?:-[a-z0-9]+)*)[*_`]*(.*)/i;
const SEPARATOR = /^\s*(?:[:–—][*_]*|-\s)/;
const RULE_ID = /^[A-Z0-9]+(-[A-Z0-9]+)+$/;

export interface Directive {
  kind: 'waive' | 'extend';
  /** A rule or a section. */
  id: string;
  text: string;
  line: number;
}

/** Where a project has no rules written for Ring, the first of these serves. */
const GUIDES = ['CLAUDE.md', '.claude/CLAUDE.md', 'AGENTS.md', 'CONTRIBUTING.md', '.github/CONTRIBUTING.md', 'docs/CONTRIBUTING.md'];
/** A file this short that names another guide only points to it. */
const POINTER_CHARACTERS = 200;

/** The file that holds the project's rules. Each guide that cannot be read adds to `warnings`. */
export function findProjectRules(root: string, warnings: string[] = []): string | undefined {
  const own = onDisk(root, PROJECT_RULES_FILE);
  if (own) return own;
  const guides = GUIDES.flatMap((name) => {
    const file = onDisk(root, name);
    const text = file && readGuide(root, file, warnings);
    return file && text ? [{ file, text }] : [];
  });
  const isPointer = ({ file, text }: (typeof guides)[number]): boolean =>
    text.length < POINTER_CHARACTERS && guides.some((other) => other.file !== file && text.includes(path.posix.basename(other.file)));
  return (guides.find((guide) => !isPointer(guide)) ?? guides[0])?.file;
}

/** The path as it is spelt on disk: any letter case counts, as it does on macOS and Windows. */
function onDisk(root: string, wanted: string): string | undefined {
  if (fs.existsSync(path.join(root, wanted))) return wanted;
  const folder = path.posix.dirname(wanted);
  const names = isFolder(path.join(root, folder)) ? fs.readdirSync(path.join(root, folder)) : [];
  return names.map((name) => path.posix.join(folder, name)).find((file) => file.toLowerCase() === wanted.toLowerCase());
}

/** A guide was not written for Ring, so one that Ring cannot use is skipped, and stops nothing. */
function readGuide(root: string, file: string, warnings: string[] = []): string | undefined {
  const full = path.join(root, file);
  if (!fs.existsSync(full) || !isInside(fs.realpathSync(root), fs.realpathSync(full))) return undefined;
  try {
    return readText(full, { label: file, maxBytes: MAX_STANDARD_BYTES }).trim();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warnings.push(`${error.message} Agents do not get it as the project's rules.`);
    return undefined;
  }
}

/** A guide's text, with each `@file.md` line replaced by that file of the project, as Claude Code reads it. */
export function withImports(root: string, file: string, text: string): string {
  return text.replace(/^@(\S+\.md)[ \t]*$/gm, (line, name: string) => readGuide(root, path.join(path.dirname(file), name)) ?? line);
}

export function directivesIn(projectRules: string): Directive[] {
  const lines = markFences(asTyped(projectRules), { withoutComments: true });
  return lines.flatMap((line): Directive[] => {
    const [, verb, id, rest = ''] = matchDirective(line) ?? [];
    if (!verb || !id) return [];
    const kind = /^w/i.test(verb) ? 'waive' : 'extend';
    // "Extend BaseController for each route" is prose. "Waive GO-NIL because…" is a slip, and must not be silently ignored.
    if (!SEPARATOR.test(rest)) return kind === 'waive' || RULE_ID.test(id) ? [{ kind, id, text: '', line: line.number }] : [];
    const parts = [rest.replace(SEPARATOR, '')];
    for (let next = lines[line.number]; next && continues(next); next = lines[next.number]) parts.push(next.text);
    return [{ kind, id, text: oneLine(parts.join(' ')), line: line.number }];
  });
}

/** Without what a terminal or a word processor leaves in pasted text, which its author cannot see. */
function asTyped(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[\u2010\u2011]/g, '-');
}

function matchDirective({ text, fenced }: Line): RegExpExecArray | null {
  return fenced ? null : DIRECTIVE.exec(text.replace(BULLET, '').trim());
}

function continues(line: Line): boolean {
  return !line.fenced && /^\s*[^\s#|]/.test(line.text) && !BULLET.test(line.text) && !matchDirective(line);
}

/** A directive that cannot be followed changes nothing, and gives a warning. */
export function applyProjectRules(
  shipped: Section[],
  projectRules: string,
  file = PROJECT_RULES_FILE,
): { sections: Section[]; warnings: string[] } {
  const sections = structuredClone(shipped);
  const targets = new Map<string, Rule[]>();
  for (const section of sections) {
    targets.set(section.id.toUpperCase(), section.rules);
    for (const rule of section.rules) targets.set(rule.id, [rule]);
  }
  const warnings: string[] = [];
  for (const { kind, id, text, line } of directivesIn(projectRules)) {
    const rules = targets.get(id.toUpperCase());
    const at = `${file}:${line}`;
    if (!rules) {
      const meant = closestMatch(id, targets.keys());
      const hint = meant ? ` (did you mean ${meant}?)` : '';
      const isProse = !meant && !RULE_ID.test(id) && (kind === 'extend' || !text);
      if (!isProse) warnings.push(`${at}: no rule or section is called ${oneLine(id, 60)}${hint}, so this line has no effect.`);
    } else if (!text) {
      const need = kind === 'waive' ? 'a waiver needs a reason' : 'an addition needs its text';
      warnings.push(`${at}: ${need} after "${id}:". The rule is unchanged.`);
    } else if (kind === 'waive') for (const rule of rules) rule.waived = text;
    else for (const rule of rules) (rule.additions ??= []).push(text);
  }
  return { sections, warnings };
}
