// Generated from scripts/authoring/lint/packages.ts by `npm run compile`. Do not edit.
import { createRequire } from "node:module";
const require = createRequire(import.meta.url);
export const ignorePackage = () => require("ignore");
export const jsoncPackage = () => require("jsonc-parser");
