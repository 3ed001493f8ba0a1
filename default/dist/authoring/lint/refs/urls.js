// Generated from scripts/authoring/lint/refs/urls.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { decoded } from "../model/paths.js";
import { liveRefs, ownRepositories } from "./repository.js";
const URL_TEXT = /https?:\/\/(?:[^\s<>"'`()[\]\\|]|\([^\s()]{0,100}\))+/g;
const GITHUB_FILE = /^https?:\/\/(?:raw\.githubusercontent\.com\/([^/]+\/[^/]+)|(?:www\.)?github\.com\/([^/]+\/[^/]+)\/(?:blob|tree|raw|blame))\/(?:refs\/heads\/)?([^?#]+)[^#]*(?:#(.*))?$/i;
export function urlsIn(doc) {
  const { text } = doc.source;
  return doc.markdown.find(URL_TEXT).flatMap(({ 0: written, index: at }) => {
    const url = written.slice(0, 4e3).replace(/[.,;:!?*_~]{1,8}$/, "");
    return /[{}$*…]|\.\.\./.test(url) || /^(<[^/]|\[)/.test(text.slice(at + written.length, at + written.length + 2)) ? [] : [{ doc, at, url }];
  });
}
export function isGitHubFile(url) {
  return GITHUB_FILE.test(url);
}
export function localTarget(url, workspace) {
  const [, raw, page, refAndPath = "", anchor] = GITHUB_FILE.exec(url) ?? [];
  const repository = (raw ?? page)?.toLowerCase();
  if (repository === void 0 || !ownRepositories(workspace).includes(repository)) return void 0;
  const ref = liveRefs(workspace).find((name) => refAndPath.startsWith(`${name}/`));
  return ref === void 0 ? void 0 : { file: path.resolve(workspace.top, `.${decoded(refAndPath.slice(ref.length))}`), anchor };
}
