// Generated from scripts/project/browser/pages.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { listProjectFiles } from "../../git/git.js";
import { isTestFile, isVendored } from "../file-kinds.js";
import { isUnder } from "../packages.js";
import { projectText } from "../project-text.js";
const MOST_FOUND_PAGES = 5;
const BY_FILE = [
  /^(?:src\/)?app\/(.*?)\/?page\.(?:[jt]sx?|mdx)$/,
  /^src\/routes\/(.*?)\/?\+page\.svelte$/,
  /^(?:src\/)?pages\/(.*)\.(?:astro|mdx?)$/
];
const PAGES_FOLDER = /^(?:src\/|app\/)?pages\/(?!api\/|_)(.*)\.(?:[jt]sx?|vue)$/;
const ROUTER = /react-router|vue-router|@angular\/router|wouter|preact-(router|iso)|@solidjs\/router/;
export function pagesOf(root, app, { changed, text = "", most = MOST_FOUND_PAGES }) {
  const named = [.../* @__PURE__ */ new Set([...app.pages ?? [], ...pagesNamedIn(text)])];
  const routes = routesOf(root, app);
  const words = new Set(changed.flatMap((file) => wordsOf(path.posix.relative(app.dir, file))));
  const rank = ([page, file]) => file && changed.includes(file) ? 0 : page === "/" ? 1 : wordsOf(page).some((word) => words.has(word)) ? 2 : 3;
  const found = [...new Map([["/", void 0], ...routes])].sort((a, b) => rank(a) - rank(b)).map(([page]) => page).filter((page) => !named.includes(page));
  return { pages: [...named, ...found.slice(0, most)], unopened: found.slice(most) };
}
export function pagesNamedIn(text) {
  const paths = [...text.matchAll(/(?<=^|[\s`"'(])(?<!(?:GET|POST|PUT|PATCH|DELETE) )\/[\w#][^\s`"'),;]*/g)];
  return paths.map(([page]) => page.replace(/[.:?!]+$/, "")).filter((page) => !/^\/api\b|[:{[<*]/.test(page) && /^(\.html?)?$/.test(path.posix.extname(page.replace(/[?#].*/, ""))));
}
function wordsOf(name) {
  return (name.match(/[A-Z]?[a-z]{3,}/g) ?? []).map((word) => word.toLowerCase().replace(/s$/, ""));
}
function routesOf(root, { dir, folder }) {
  const usesPagesFolder = /"(next|nuxt)"\s*:/.test(projectText(root, path.posix.join(dir, "package.json")));
  const files = listProjectFiles(root).filter((file) => isUnder(dir, file) && !isTestFile(file) && !isVendored(file));
  const routes = files.flatMap((file) => {
    const local = path.posix.relative(dir, file);
    const route = [...BY_FILE, ...usesPagesFolder ? [PAGES_FOLDER] : []].map((pattern) => pattern.exec(local)).find(Boolean)?.[1];
    if (route !== void 0) return [[`/${route.replace(/\([^/]*\)\/?/g, "").replace(/(^|\/)index$|\/$/, "")}`, file]];
    const served = path.posix.relative(folder ?? ".", local);
    if (/\.html$/.test(served) && !/^(\.|src\/|public\/|dist\/|build\/|docs\/|coverage\/)/.test(served))
      return [[`/${served.replace(/(^|\/)index\.html$/, "$1")}`, file]];
    const source = /\.([jt]sx?|vue)$/.test(file) ? projectText(root, file) : "";
    if (!ROUTER.test(source)) return [];
    const prefix = /HashRouter|WebHashHistory/.test(source) ? "/#" : "";
    return [...source.matchAll(/\bpath\s*[=:]\s*\{?["'`](\/[^"'`]+)["'`]/g)].map(([, page]) => [`${prefix}${page}`, void 0]);
  });
  return routes.filter(([page]) => !/[[:*@$]|^\/(404|500)\b/.test(page));
}
