// Generated from scripts/evidence/browser/survey.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { sameContent, snapshotTree, treeExists } from "../../git/tree.js";
import { writeJson } from "../../shared/atomic-file.js";
import { tryReadJson } from "../../shared/text-file.js";
import { validated } from "../../shared/validate.js";
import { ringDir } from "../../shared/workspace.js";
import { browserEvidenceSchema } from "./format.js";
const fileIn = (root) => path.join(ringDir(root, "browser"), "survey.json");
export function saveSurvey(root, survey) {
  writeJson(fileIn(root), survey);
}
export function currentSurvey(root) {
  const kept = tryReadJson(fileIn(root));
  const survey = kept === void 0 ? void 0 : validated(browserEvidenceSchema, kept, ".ring/browser/survey.json");
  return survey && treeExists(root, survey.tree) && sameContent(root, survey.tree, snapshotTree(root)) ? survey : void 0;
}
