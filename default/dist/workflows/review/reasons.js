// Generated from scripts/workflows/review/reasons.ts by `npm run compile`. Do not edit.
import { isDocument, isTestFile } from "../../project/file-kinds.js";
import { codeIn } from "./small-change.js";
export function givesReason({ within, pattern, paths }, { file, text }) {
  if (isTestFile(file) || isDocument(file)) return false;
  if (paths && new RegExp(paths, "i").test(file)) return true;
  const rows = text.slice(Math.max(0, text.indexOf("\n@@"))).split("\n");
  const words = new RegExp(pattern, "gi");
  const wordsIn = (mark) => codeIn(rows, mark).flatMap((line) => line.match(words) ?? []);
  const [removed, added] = [wordsIn("-"), wordsIn("+")];
  switch (within) {
    case "near":
      return removed.length + added.length + wordsIn(" ").length > 0;
    case "removed":
      return removed.length > 0;
    case "dropped":
      return removed.some((word) => !added.includes(word));
    case "new":
      return added.toSorted().join() !== removed.toSorted().join();
  }
}
