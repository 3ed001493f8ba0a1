// The linter's CommonJS packages. `import` would first scan their source for the names of their exports, and load them needed or not.
import { createRequire } from 'node:module';
import type ignore from 'ignore';
import type * as Jsonc from 'jsonc-parser';
import type markdownIt from 'markdown-it';

const require = createRequire(import.meta.url);

export const ignorePackage = (): typeof ignore => require('ignore') as typeof ignore;
export const jsoncPackage = (): typeof Jsonc => require('jsonc-parser') as typeof Jsonc;
/** This build is one file, with the package's own dependencies in it. */
export const markdownItPackage = (): typeof markdownIt => require('markdown-it/browser') as typeof markdownIt;
