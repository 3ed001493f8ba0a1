import path from 'node:path';
import { decoded } from '../model/paths.js';
import type { Doc, Workspace } from '../model/types.js';
import { isOwnRepository, liveRefs } from './repository.js';
import type { Target } from './targets.js';

export interface WrittenUrl {
  doc: Doc;
  at: number;
  url: string;
}

const URL_TEXT = /https?:\/\/(?:[^\s<>"'`()[\]\\|]|\([^\s()]{0,100}\))+/g;
const GITHUB_FILE =
  /^https?:\/\/(?:raw\.githubusercontent\.com\/([^/]+\/[^/]+)|(?:www\.)?github\.com\/([^/]+\/[^/]+)\/(?:blob|tree|raw|blame))\/(?:refs\/heads\/)?([^?#]+)[^#]*(?:#(.*))?$/i;

/** Every URL with no placeholder in it, in code too. */
export function urlsIn(doc: Doc): WrittenUrl[] {
  const { text } = doc.source;
  return doc.markdown.find(URL_TEXT).flatMap(({ 0: written, index: at }) => {
    const url = written.slice(0, 4000).replace(/[.,;:!?*_~]{1,8}$/, '');
    return /[{}$*…]|\.\.\./.test(url) || /^(<[^/]|\[)/.test(text.slice(at + written.length, at + written.length + 2))
      ? []
      : [{ doc, at, url }];
  });
}

export function isGitHubFile(url: string): boolean {
  return GITHUB_FILE.test(url);
}

/** The place in the checkout that a URL into this repository's current branch shows. */
export function localTarget(url: string, workspace: Workspace): Target | undefined {
  const [, raw, page, refAndPath = '', anchor] = GITHUB_FILE.exec(url) ?? [];
  const repository = (raw ?? page)?.toLowerCase();
  if (repository === undefined || !isOwnRepository(repository, workspace)) return undefined;
  const ref = liveRefs(workspace).find((name) => refAndPath.startsWith(`${name}/`));
  return ref === undefined ? undefined : { file: path.resolve(workspace.top, `.${decoded(refAndPath.slice(ref.length))}`), anchor };
}
