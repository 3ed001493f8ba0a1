// Generated from scripts/workflows/browser/check.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { headCommit, resolveCommit, tryGit } from "../../git/git.js";
import { changedFiles, snapshotTree } from "../../git/tree.js";
import { UsageError } from "../../shared/command.js";
import { InputError, Refusal } from "../../shared/errors.js";
import { withLock } from "../../shared/lock.js";
import { bullets, count, firstLines } from "../../shared/markdown.js";
import { projectRoot, relativePath, ringDir } from "../../shared/workspace.js";
import { appsConcerned, appsOf } from "../../project/browser/apps.js";
import { pagesOf } from "../../project/browser/pages.js";
import { DEFAULT_TIMEOUT_SECONDS, readConfig } from "../../project/config.js";
import { readProject } from "../../project/model.js";
import { isUnder } from "../../project/packages.js";
import { describeFault } from "../../evidence/browser/format.js";
import { HOW_TO_SERVE, inspect } from "../../evidence/browser/inspect.js";
import { saveSurvey } from "../../evidence/browser/survey.js";
const MOST_PAGES_IN_SURVEY = 20;
const MOST_FAULTS_SHOWN = 20;
export async function checkPages(cwd, named, options) {
  if (options.all && options.base) throw new UsageError("Give --base or --all, not both.");
  const wrong = named.find((page) => !page.startsWith("/"));
  if (wrong !== void 0) throw new UsageError(`A page is a path of the app, such as /settings; not "${wrong}".`);
  const root = projectRoot(cwd);
  const config = readConfig(root);
  const { packages } = readProject(root, config);
  const commit = options.base === void 0 ? headCommit(root) : resolveCommit(root, options.base);
  const base = options.all || !commit ? void 0 : tryGit(root, ["merge-base", commit, "HEAD"]) ?? commit;
  const tree = snapshotTree(root);
  const changed = base ? changedFiles(root, base, tree).map(({ path: file }) => file) : [];
  const here = relativePath(root, path.resolve(cwd, options.dir ?? "."));
  const near = appsOf(packages, config.browser).filter(({ dir }) => isUnder(dir, here) || isUnder(here, dir));
  const concerned = appsConcerned(packages, config.browser, changed).map(({ dir }) => dir);
  const [app, ...others] = near.length > 1 ? near.filter(({ dir }) => dir === here || concerned.includes(dir)) : near;
  if (near.length === 0) throw new InputError(`Ring found no browser app here. ${HOW_TO_SERVE}`);
  if (!app || others.length > 0) throw new InputError(`Choose an app with --dir: ${near.map(({ dir }) => dir).join(", ")}.`);
  const pages = named.length > 0 ? { pages: named, unopened: [] } : pagesOf(root, app, { changed, most: options.all ? MOST_PAGES_IN_SURVEY : void 0 });
  const timeoutSeconds = config.test_timeout_seconds ?? DEFAULT_TIMEOUT_SECONDS;
  const result = await withLock(root, "browser", () => {
    fs.rmSync(ringDir(root, "browser", "last"), { recursive: true });
    return inspect({ root, app, base, ...pages, dir: ringDir(root, "browser", "last"), timeoutSeconds });
  });
  if ("problem" in result)
    throw new Refusal(`${result.problem}
Its output is in ${result.log}. ${result.workedBefore ? "" : HOW_TO_SERVE}`.trim());
  if (options.all) saveSurvey(root, { tree, ...result });
  const faults = result.pages.flatMap((page) => page.faults.map((fault) => describeFault(page, fault)));
  const lines = [
    `${count(faults.length, base ? "new fault" : "fault")} on ${count(result.pages.length, "page")}.`,
    bullets(firstLines(faults, MOST_FAULTS_SHOWN, "(--json lists them all)")),
    ...result.pages.map(pageLine),
    ...result.notes
  ];
  return { text: lines.filter(Boolean).join("\n"), json: result, exitCode: faults.length > 0 ? 1 : 0 };
}
function pageLine({ page, note, old, ignored, after }) {
  const facts = [note, old > 0 && count(old, "old fault"), ignored > 0 && `${ignored} ignored`, ...Object.values(after)];
  return `${page}: ${facts.filter(Boolean).join(", ")}`;
}
