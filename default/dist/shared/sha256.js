// Generated from scripts/shared/sha256.ts by `npm run compile`. Do not edit.
import { createHash } from "node:crypto";
export function sha256(content) {
  return createHash("sha256").update(content).digest("hex");
}
