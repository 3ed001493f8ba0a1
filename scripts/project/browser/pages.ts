// Which pages of an app a change concerns.
import path from 'node:path';
import { listProjectFiles } from '../../git/git.js';
import { isTestFile, isVendored } from '../file-kinds.js';
import { isUnder } from '../packages.js';
import { projectText } from '../project-text.js';
import type { App } from './apps.js';

/** Beyond those that the user or the task names. */
const MOST_FOUND_PAGES = 5;

const BY_FILE = [
  /^(?:src\/)?app\/(.*?)\/?page\.(?:[jt]sx?|mdx)$/,
  /^src\/routes\/(.*?)\/?\+page\.svelte$/,
  /^(?:src\/)?pages\/(.*)\.(?:astro|mdx?)$/,
];
/** Only these frameworks take `pages/` as their routes. Elsewhere it is a folder of components. */
const PAGES_FOLDER = /^(?:src\/|app\/)?pages\/(?!api\/|_)(.*)\.(?:[jt]sx?|vue)$/;
const ROUTER = /react-router|vue-router|@angular\/router|wouter|preact-(router|iso)|@solidjs\/router/;

export interface Pages {
  pages: string[];
  /** Routes that were found, and left out to save time. */
  unopened: string[];
}

interface Work {
  /** Relative to the project root. */
  changed: string[];
  /** The task's words, which may name pages. */
  text?: string;
  most?: number;
}

export function pagesOf(root: string, app: App, { changed, text = '', most = MOST_FOUND_PAGES }: Work): Pages {
  const named = [...new Set([...(app.pages ?? []), ...pagesNamedIn(text)])];
  const routes = routesOf(root, app);
  const words = new Set(changed.flatMap((file) => wordsOf(path.posix.relative(app.dir, file))));
  const rank = ([page, file]: [string, string | undefined]): number =>
    file && changed.includes(file) ? 0 : page === '/' ? 1 : wordsOf(page).some((word) => words.has(word)) ? 2 : 3;
  const found = [...new Map([['/', undefined], ...routes])]
    .sort((a, b) => rank(a) - rank(b))
    .map(([page]) => page)
    .filter((page) => !named.includes(page));
  return { pages: [...named, ...found.slice(0, most)], unopened: found.slice(most) };
}

/** Such as "/settings" or "/#/cart". An API path, a file or a route with a parameter is no page to open. */
export function pagesNamedIn(text: string): string[] {
  const paths = [...text.matchAll(/(?<=^|[\s`"'(])(?<!(?:GET|POST|PUT|PATCH|DELETE) )\/[\w#][^\s`"'),;]*/g)];
  return paths
    .map(([page]) => page.replace(/[.:?!]+$/, ''))
    .filter((page) => !/^\/api\b|[:{[<*]/.test(page) && /^(\.html?)?$/.test(path.posix.extname(page.replace(/[?#].*/, ''))));
}

function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]?[a-z]{3,}/g) ?? []).map((word) => word.toLowerCase().replace(/s$/, ''));
}

/** Each route with no parameter, and the file that is that page, where there is one. */
function routesOf(root: string, { dir, folder }: App): [page: string, file: string | undefined][] {
  const usesPagesFolder = /"(next|nuxt)"\s*:/.test(projectText(root, path.posix.join(dir, 'package.json')));
  const files = listProjectFiles(root).filter((file) => isUnder(dir, file) && !isTestFile(file) && !isVendored(file));
  const routes = files.flatMap((file): [string, string | undefined][] => {
    const local = path.posix.relative(dir, file);
    const route = [...BY_FILE, ...(usesPagesFolder ? [PAGES_FOLDER] : [])].map((pattern) => pattern.exec(local)).find(Boolean)?.[1];
    if (route !== undefined) return [[`/${route.replace(/\([^/]*\)\/?/g, '').replace(/(^|\/)index$|\/$/, '')}`, file]];
    const served = path.posix.relative(folder ?? '.', local);
    if (/\.html$/.test(served) && !/^(\.|src\/|public\/|dist\/|build\/|docs\/|coverage\/)/.test(served))
      return [[`/${served.replace(/(^|\/)index\.html$/, '$1')}`, file]];
    const source = /\.([jt]sx?|vue)$/.test(file) ? projectText(root, file) : '';
    if (!ROUTER.test(source)) return [];
    const prefix = /HashRouter|WebHashHistory/.test(source) ? '/#' : '';
    return [...source.matchAll(/\bpath\s*[=:]\s*\{?["'`](\/[^"'`]+)["'`]/g)].map(([, page]) => [`${prefix}${page}`, undefined]);
  });
  return routes.filter(([page]) => !/[[:*@$]|^\/(404|500)\b/.test(page));
}
