// Generated from scripts/code/scan/preview.ts by `npm run compile`. Do not edit.
import { firstLines } from "../../shared/markdown.js";
export function preview(lines, most = 8) {
  return firstLines(lines, most, "in the report");
}
