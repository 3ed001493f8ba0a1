// Generated from scripts/audits/sweep/library-format.ts by `npm run compile`. Do not edit.
import { s } from "../../shared/schema.js";
import { TASK_TYPES } from "../../project/tasks/task.js";
import { SEVERITIES } from "../../agents/explorers/run.js";
export const LIBRARY_VERSION = 1;
const closed = { additionalProperties: false };
const slug = s.string({ pattern: "^[a-z0-9]+(-[a-z0-9]+)*$", maxLength: 40 });
const text = (description) => s.text({ description });
const ruleSchema = s.object(
  {
    use: s.optional(text("A key of `packages`, a dot, and a pattern for the whole name of one of its symbols.")),
    call: s.optional(text("A pattern for the whole name of a function that is called, of any package.")),
    method: s.optional(text("A pattern for the whole name of a method that is called.")),
    func: s.optional(text("A pattern for the whole name of a declared function or method.")),
    string: s.optional(text("A pattern for the whole content of a string literal.")),
    import: s.optional(text("A key of `packages`.")),
    node: s.optional(text("A node type of tree-sitter's Go grammar, such as go_statement.")),
    text: s.optional(text("Must occur in the match's own code.")),
    not_text: s.optional(text("Must not occur in the match's own code.")),
    in_function: s.optional(text("Must occur in the declaration around the match.")),
    not_in_function: s.optional(text("Must not occur in the declaration around the match.")),
    not_in_callee: s.optional(text("Must not occur in the function of the same package that the match calls.")),
    in_file: s.optional(text("Must occur in the file's text. A file without it is not parsed for this rule.")),
    imports: s.optional(text("A key of `packages` that the file must import.")),
    file: s.optional(text("Must occur in the file's path.")),
    not_file: s.optional(text("Must not occur in the file's path.")),
    tests: s.optional(s.boolean({ description: "Search test files, instead of the others." })),
    once_per: s.optional(s.enum(["function", "file", "package"])),
    note: s.optional(text("Shown beside each candidate."))
  },
  closed
);
const angleSchema = s.object(
  {
    id: slug,
    title: s.text(),
    severity: s.enum(SEVERITIES, { description: "Of a typical finding." }),
    batch: s.optional(s.integer({ minimum: 1 })),
    task_type: s.optional(s.enum(TASK_TYPES, { description: "refactor by default. With fix, a task starts with a failing test." })),
    needs_candidates: s.optional(s.boolean({ description: "Send no explorer when the scan finds no candidate." })),
    needs_library: s.optional(s.boolean({ description: "The same, but only in a project that does not use the library." })),
    hunt: text("What is a finding, and what no rule can see."),
    leave: text("What looks like a finding but is not one."),
    replace_with: text("The fix. It goes to the explorer and into each task."),
    find: s.optional(s.array(ruleSchema)),
    programs: s.optional(
      s.object(
        { that: s.array(ruleSchema, { minItems: 1 }), without: s.array(ruleSchema, { minItems: 1 }), note: s.text() },
        { ...closed, description: "Finds each main function whose packages match `that` and never match `without`." }
      )
    )
  },
  closed
);
export const librarySchema = s.object(
  {
    format_version: s.enum([LIBRARY_VERSION]),
    name: slug,
    title: s.text(),
    module: text("The Go module path. A /vN in it is ignored."),
    repository: s.optional(
      s.string({ pattern: "^[\\w.-]+/[\\w.-]+$", description: "owner/name on GitHub, for releases and CHANGELOG.md." })
    ),
    newest_known: text("Used as the latest release when that cannot be looked up."),
    adopt: s.optional(
      s.object(
        { version: s.string({ pattern: "^v\\d+\\.\\d+(\\.\\d+\\S*)?$" }), note: s.optional(s.text()) },
        { ...closed, description: "The version that the fixes are written for, where no go.mod has the library. newest_known by default." }
      )
    ),
    import_note: s.optional(text("For every explorer and every task, such as a package name that needs an alias.")),
    former: s.optional(
      s.object(
        { module: s.text(), versions: s.text(), note: s.text() },
        { ...closed, description: "The module that contained this code before." }
      )
    ),
    changelog_words: s.optional(s.array(s.text(), { description: "Keeps the entries that contain one of these, and all breaking ones." })),
    version_notes: s.optional(s.array(s.object({ versions: s.text(), note: s.text() }, closed))),
    context: text("For every explorer."),
    packages: s.record(s.array(s.text(), { minItems: 1 }), { description: "Short names for import paths. A /vN in one is ignored." }),
    angles: s.array(angleSchema, { minItems: 1 })
  },
  closed
);
export function withoutMajor(importPath) {
  return importPath.replace(/\/v\d+(?=\/|$)/g, "");
}
