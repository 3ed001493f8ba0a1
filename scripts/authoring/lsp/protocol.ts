// Between the linter's terms and the protocol's.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  CodeActionKind,
  DiagnosticSeverity,
  type CodeAction,
  type Diagnostic,
  type Range,
  type TextEdit,
} from 'vscode-languageserver/node';
import { positionOf, type Found, type Source } from '../lint/api.js';

export const FIX_ON_DISK = 'ring.fixOnDisk';

const SEVERITIES = { error: DiagnosticSeverity.Error, warning: DiagnosticSeverity.Warning, info: DiagnosticSeverity.Information };

/** The path as the linter's walk spells it. Undefined for what is not on disk, such as a buffer that was never saved. */
export function fileOf(uri: string): string | undefined {
  const file = uri.startsWith('file:') ? fileURLToPath(uri) : undefined;
  if (file === undefined || !fs.existsSync(file)) return undefined;
  return fs.statSync(file).isDirectory()
    ? fs.realpathSync.native(file)
    : path.join(fs.realpathSync.native(path.dirname(file)), path.basename(file));
}

export function rangeOf(source: Source, from: number, to: number): Range {
  const [start, end] = [positionOf(source, from), positionOf(source, to)];
  return { start: { line: start.line - 1, character: start.column - 1 }, end: { line: end.line - 1, character: end.column - 1 } };
}

/** It covers the word or quoted text that the finding points at. */
export function diagnosticOf({ at, severity, rule, message, mend }: Found, source: Source): Diagnostic {
  const [word = ''] = /^("[^"\n]*"|\S[^\s`"),]*)/.exec(source.text.slice(at, at + 200)) ?? [];
  return {
    range: rangeOf(source, at, at + word.length),
    severity: SEVERITIES[severity],
    code: rule,
    source: 'ring',
    message: `${message} ${mend}`,
  };
}

/** A quick fix for each finding on these lines, and one action for all edits of the file. */
export function actionsFor(findings: Found[], source: Source, uri: string, { start, end }: Range): CodeAction[] {
  const editOf = ({ autofix }: Found): TextEdit | undefined =>
    typeof autofix === 'object' && 'start' in autofix
      ? { range: rangeOf(source, autofix.start, autofix.end), newText: autofix.text }
      : undefined;
  const quick = findings
    .filter(({ fixable, line }) => fixable && start.line < line && line <= end.line + 1)
    .map((finding): CodeAction => {
      const [edit, title] = [editOf(finding), `Fix: ${finding.message}`];
      const how = edit
        ? { edit: { changes: { [uri]: [edit] } } }
        : { command: { title, command: FIX_ON_DISK, arguments: [uri, finding.at] } };
      return { title, kind: CodeActionKind.QuickFix, isPreferred: true, diagnostics: [diagnosticOf(finding, source)], ...how };
    });
  // Edits may not overlap. What is left out here is offered again once the others are made.
  const apart = findings
    .flatMap((finding) => editOf(finding) ?? [])
    .sort((a, b) => a.range.start.line - b.range.start.line)
    .filter(({ range }, index, edits) => edits.slice(0, index).every((earlier) => earlier.range.end.line < range.start.line));
  const all = { title: 'Apply all safe fixes', kind: `${CodeActionKind.SourceFixAll}.ring`, edit: { changes: { [uri]: apart } } };
  return apart.length > 0 ? [...quick, all] : quick;
}
