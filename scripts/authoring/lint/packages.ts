// The linter's CommonJS packages. `import` would first scan their source for the names of their exports, and load them needed or not.
import { createRequire } from 'node:module';
import type ignore from 'ignore';
import type * as Jsonc from 'jsonc-parser';

const require = createRequire(import.meta.url);

export const ignorePackage = (): typeof ignore => require('ignore') as typeof ignore;
export const jsoncPackage = (): typeof Jsonc => require('jsonc-parser') as typeof Jsonc;
