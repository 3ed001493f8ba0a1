// Generated from scripts/project/engineer.ts by `npm run compile`. Do not edit.
import { InputError } from "../shared/errors.js";
import { isVendored, languageOf } from "./file-kinds.js";
const ENGINEERS = [
  "backend-engineer-golang",
  "backend-engineer-typescript",
  "frontend-engineer-typescript",
  "general-engineer",
  "devops-engineer"
];
export function engineerFor(files) {
  const sources = files.filter((file) => languageOf(file) && !isVendored(file) && !file.endsWith(".sh"));
  const share = (...languages) => sources.filter((file) => languages.includes(languageOf(file))).length / sources.length;
  const components = sources.filter((file) => /\.(tsx|jsx|vue|svelte)$/.test(file)).length;
  if (sources.length === 0) return void 0;
  if (share("go") >= 0.5) return "backend-engineer-golang";
  if (components / sources.length >= 0.3) return "frontend-engineer-typescript";
  return share("typescript", "javascript") >= 0.5 ? "backend-engineer-typescript" : "general-engineer";
}
export function namedEngineer(name, unit) {
  const bare = name.replace(/^ring:/, "");
  if (!ENGINEERS.includes(bare)) throw new InputError(`${unit} names the agent "${name}". Choose from: ${ENGINEERS.join(", ")}.`);
  return bare;
}
