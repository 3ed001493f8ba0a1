// Generated from scripts/workflows/release/command.ts by `npm run compile`. Do not edit.
import { UsageError, action } from "../../shared/command.js";
import { InputError, messageOf } from "../../shared/errors.js";
import { LANGUAGES } from "./labels.js";
const actions = () => import("./actions.js");
const clone = { type: "boolean" };
const version = { type: "string" };
const isLocal = ({ options }) => !options.clone;
function takingRefs(inner) {
  return {
    ...inner,
    run(args, cwd) {
      try {
        return inner.run(args, cwd);
      } catch (error) {
        if (!(error instanceof UsageError) || !messageOf(error).startsWith("Unknown option")) throw error;
        throw new UsageError(`${error.message.replace(/\.?$/, ".")} If it was meant as a ref: a ref cannot start with "-".`);
      }
    }
  };
}
const facts = action({
  summary: "List what a release contains: commits, migrations, variables, routes, dependencies, deployment files",
  usage: "BASE TARGET [--version V] [--all] [--clone]",
  options: { clone, version, all: { type: "boolean" } },
  positionals: [2, 2],
  preApproved: isLocal,
  run: async ({ cwd, positionals, options }) => (await actions()).facts({ cwd, clone: options.clone ?? false }, positionals, options)
});
const diff = action({
  summary: "Print the release's diff with line numbers",
  usage: "BASE TARGET [PATH\u2026] [--skip LINES] [--clone]",
  options: { clone, skip: { type: "string" } },
  positionals: [2, Infinity],
  preApproved: isLocal,
  async run({ cwd, positionals, options: { clone: clone2 = false, skip = "0" } }) {
    if (!/^\d+$/.test(skip)) throw new InputError(`--skip takes a number of lines; not "${skip}".`);
    return (await actions()).diff({ cwd, clone: clone2 }, positionals.slice(0, 2), positionals.slice(2), Number(skip));
  }
});
const draft = action({
  summary: "Start an operations guide in .ring/drafts, with its header and inventory filled in",
  usage: "BASE TARGET [--language en|pt-br|both] [--version V] [--clone]",
  options: { clone, version, language: { type: "string", choices: [...LANGUAGES, "both"] } },
  positionals: [2, 2],
  preApproved: isLocal,
  run: async ({ cwd, positionals, options }) => (await actions()).draft({ cwd, clone: options.clone ?? false }, positionals, options)
});
const check = action({
  summary: "Check a guide against the facts, and print its preview",
  usage: "GUIDE [BASE TARGET] [--clone]",
  options: { clone },
  positionals: [1, 3],
  preApproved: isLocal,
  async run({ cwd, positionals: [file = "", ...refs], options: { clone: clone2 = false } }) {
    if (refs.length === 1) throw new UsageError("Name both BASE and TARGET, or neither.");
    return (await actions()).check({ cwd, clone: clone2 }, file, refs);
  }
});
const save = action({
  summary: "Check drafts once more and move them to notes/releases/",
  usage: "GUIDE\u2026 [--overwrite] [--clone]",
  options: { clone, overwrite: { type: "boolean" } },
  positionals: [1, Infinity],
  run: async ({ cwd, positionals, options: { clone: clone2 = false, overwrite = false } }) => (await actions()).save({ cwd, clone: clone2 }, positionals, overwrite)
});
export const command = {
  summary: "Collect the facts of a release and check its operations guide",
  subcommands: { facts: takingRefs(facts), diff: takingRefs(diff), draft: takingRefs(draft), check: takingRefs(check), save }
};
