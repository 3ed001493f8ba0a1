// Generated from scripts/authoring/lsp/protocol.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
const { fileURLToPath } = requireBuiltin("node:url");
import {
  CodeActionKind,
  DiagnosticSeverity
} from "vscode-languageserver/node";
import { positionOf } from "../lint/api.js";
export const FIX_ON_DISK = "ring.fixOnDisk";
const SEVERITIES = { error: DiagnosticSeverity.Error, warning: DiagnosticSeverity.Warning, info: DiagnosticSeverity.Information };
export function fileOf(uri) {
  const file = uri.startsWith("file:") ? fileURLToPath(uri) : void 0;
  if (file === void 0 || !fs.existsSync(file)) return void 0;
  return fs.statSync(file).isDirectory() ? fs.realpathSync.native(file) : path.join(fs.realpathSync.native(path.dirname(file)), path.basename(file));
}
export function rangeOf(source, from, to) {
  const [start, end] = [positionOf(source, from), positionOf(source, to)];
  return { start: { line: start.line - 1, character: start.column - 1 }, end: { line: end.line - 1, character: end.column - 1 } };
}
export function diagnosticOf({ at, severity, rule, message, mend }, source) {
  const [word = ""] = /^("[^"\n]*"|\S[^\s`"),]*)/.exec(source.text.slice(at, at + 200)) ?? [];
  return {
    range: rangeOf(source, at, at + word.length),
    severity: SEVERITIES[severity],
    code: rule,
    source: "ring",
    message: `${message} ${mend}`
  };
}
export function actionsFor(findings, source, uri, { start, end }) {
  const editOf = ({ autofix }) => typeof autofix === "object" && "start" in autofix ? { range: rangeOf(source, autofix.start, autofix.end), newText: autofix.text } : void 0;
  const quick = findings.filter(({ fixable, line }) => fixable && start.line < line && line <= end.line + 1).map((finding) => {
    const [edit, title] = [editOf(finding), `Fix: ${finding.message}`];
    const how = edit ? { edit: { changes: { [uri]: [edit] } } } : { command: { title, command: FIX_ON_DISK, arguments: [uri, finding.at] } };
    return { title, kind: CodeActionKind.QuickFix, isPreferred: true, diagnostics: [diagnosticOf(finding, source)], ...how };
  });
  const apart = findings.flatMap((finding) => editOf(finding) ?? []).sort((a, b) => a.range.start.line - b.range.start.line).filter(({ range }, index, edits) => edits.slice(0, index).every((earlier) => earlier.range.end.line < range.start.line));
  const all = { title: "Apply all safe fixes", kind: `${CodeActionKind.SourceFixAll}.ring`, edit: { changes: { [uri]: apart } } };
  return apart.length > 0 ? [...quick, all] : quick;
}
