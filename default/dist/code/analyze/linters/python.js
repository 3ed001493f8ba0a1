// Generated from scripts/code/analyze/linters/python.ts by `npm run compile`. Do not edit.
import { fields, json, located, records, securitySeverity, text, typeErrors } from "./reports.js";
const base = { family: "python", projectFiles: ["pyproject.toml", "setup.cfg", "setup.py"] };
const PYLINT_FATAL = 1;
const PYLINT_USAGE_ERROR = 32;
const ruff = {
  ...base,
  name: "ruff",
  programs: ["ruff"],
  args: ({ files }) => ["check", "--output-format=json", "--no-cache", "--no-fix", "--no-fix-only", "--force-exclude", ...files],
  finished: (exitCode) => exitCode <= 1,
  parse: ({ stdout }) => records(json(stdout), "findings").map(({ code, filename, location, message }) => {
    const rule = text(code) || "invalid-syntax";
    const place = located(filename, fields(location).row, fields(location).column);
    return {
      rule,
      severity: /^(invalid-syntax|E9|F82)/.test(rule) ? "error" : "warning",
      ...place,
      message: text(message),
      security: /^S\d/.test(rule)
    };
  })
};
const mypy = {
  ...base,
  name: "mypy",
  programs: ["mypy"],
  args: ({ files, cacheDir }) => [
    "--show-column-numbers",
    "--show-error-codes",
    "--no-pretty",
    "--no-color-output",
    `--cache-dir=${cacheDir}`,
    ...files
  ],
  finished: (exitCode) => exitCode <= 1,
  parse: ({ stdout }) => typeErrors(
    stdout,
    /^(?<file>.+?):(?<line>\d+)(?::(?<column>\d+))?(?::\d+:\d+)?: error: (?<message>.*?)(?: {2}\[(?<rule>[\w-]+)\])?$/gm
  )
};
const pylint = {
  ...base,
  name: "pylint",
  programs: ["pylint"],
  args: ({ files }) => ["--output-format=json", "--persistent=n", ...files],
  // The exit code is a set of flags, one for each kind of message.
  finished: (exitCode) => (exitCode & (PYLINT_FATAL | PYLINT_USAGE_ERROR)) === 0,
  parse: ({ stdout }) => records(json(stdout), "messages").map(({ type, symbol, path, line, column, message }) => {
    const severity = type === "error" || type === "warning" ? type : "info";
    return { rule: text(symbol), severity, ...located(path, line, Number(column) + 1), message: text(message) };
  })
};
const bandit = {
  ...base,
  name: "bandit",
  programs: ["bandit"],
  args: ({ files }) => ["--format", "json", "--quiet", ...files],
  finished: (exitCode) => exitCode <= 1,
  parse({ stdout }) {
    const { results, errors } = fields(json(stdout));
    const [skipped] = records(errors, "errors");
    if (skipped) throw new Error(`${text(skipped.filename)}: ${text(skipped.reason)}`);
    return records(results, "results").map(({ test_id, issue_severity, filename, line_number, col_offset, issue_text }) => {
      const place = located(filename, line_number, Number(col_offset) + 1);
      return { rule: text(test_id), severity: securitySeverity(issue_severity), ...place, message: text(issue_text), security: true };
    });
  }
};
export const PYTHON_LINTERS = [ruff, mypy, pylint, bandit];
