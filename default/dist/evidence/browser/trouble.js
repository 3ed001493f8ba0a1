// Generated from scripts/evidence/browser/trouble.ts by `npm run compile`. Do not edit.
import { servingOf } from "../../project/browser/apps.js";
import { HOW_TO_SERVE } from "./inspect.js";
import { whyNoBrowser } from "./tools.js";
export function whyNoPages(root, apps) {
  const unserved = apps.filter((app) => !servingOf(root, app));
  const lack = apps.length > 0 && whyNoBrowser();
  if (lack) return { problem: lack, concerned: apps };
  return unserved[0] && { problem: `Ring cannot tell how to start the app in "${unserved[0].dir}". ${HOW_TO_SERVE}`, concerned: unserved };
}
