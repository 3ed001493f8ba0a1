// Generated from scripts/project/grep-source.ts by `npm run compile`. Do not edit.
import { runGit } from "../git/git.js";
const SOURCES = "go ts mts js mjs cjs py java kt rb cs rs php ex".split(" ").map((extension) => `*.${extension}`);
const FOREIGN = ["vendor", "node_modules", "third_party", "test", "tests", "example", "examples"].map(
  (dir) => `:(glob,exclude)**/${dir}/**`
);
export function grepSource(root, pattern, otherFiles = []) {
  const { stdout } = runGit(root, [
    "grep",
    "-ohIiE",
    "--untracked",
    "-e",
    pattern,
    "--",
    ...SOURCES,
    ...otherFiles,
    ...FOREIGN,
    ":!*[._]test.*"
  ]);
  return String(stdout).split("\n").filter(Boolean);
}
