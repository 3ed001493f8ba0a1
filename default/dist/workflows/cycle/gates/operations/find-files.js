// Generated from scripts/workflows/cycle/gates/operations/find-files.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isTestFile, isVendored } from "../../../../project/file-kinds.js";
export function isOperational(file) {
  return !isTestFile(file) && !isVendored(file) && !/^\.devcontainer\/|(^|\/)_?(examples?|samples?|fixtures)\//.test(file);
}
export function containerFilesIn(files) {
  const own = files.filter(isOperational);
  const named = (...names) => names.map((name) => own.filter((file) => name.test(path.basename(file)))).find((found) => found.length > 0) ?? [];
  return {
    dockerfiles: named(/^(Docker|Container)file$/i, /^(Docker|Container)file[.-](?!.*(dockerignore|md)$)|\.Dockerfile$/i),
    composeFiles: named(/^(docker-)?compose\.ya?ml$/, /^(docker-)?compose[.-](?!override).*\.ya?ml$/),
    examples: named(/^\.env\.example$/, /^\.env\.(sample|template|dist)$|^(example|sample)\.env$|^env\.(example|sample)$/)
  };
}
