// Generated from scripts/workflows/cycle/session.ts by `npm run compile`. Do not edit.
import { Refusal } from "../../shared/errors.js";
import { withLock } from "../../shared/lock.js";
import { setLeftOutFiles } from "../../git/tree.js";
import { hooksRan } from "../../agents/hooks-seen.js";
import { currentSession } from "../../agents/user-consent.js";
import { projectRoot } from "../../shared/workspace.js";
import { nextOf } from "./next.js";
import { NONE_STARTED, statusOf } from "./overview.js";
import { ownerOf, setOwner } from "./owner.js";
import { commandOf } from "./state.js";
import { isOpen, loadCycle } from "./store.js";
export function noCycle(scope) {
  return new Refusal(NONE_STARTED[scope]);
}
export async function changeCycle(cwd, scope, change, { takeOver = false } = {}) {
  const root = projectRoot(cwd);
  if (!loadCycle(root, "current-unit", scope)) throw noCycle(scope);
  return withLock(root, scope, async () => {
    const cycle = loadCycle(root, "whole", scope);
    if (!cycle) throw noCycle(scope);
    if (!isOpen(cycle))
      throw new Refusal(
        `The last ${scope === "gate" ? "run" : "cycle"} is ${cycle.status}. Begin another with \`${commandOf(cycle)} start\`.`
      );
    if (scope === "cycle") {
      noteMissingHooks(root, cycle);
      claim(root, takeOver);
    }
    return resultOf(root, cycle, await change(root, cycle));
  });
}
function claim(root, takeOver) {
  const [session, owner] = [currentSession(), ownerOf(root)];
  if (session === void 0 || session === owner) return;
  if (owner !== void 0 && !takeOver)
    throw new Refusal("Another conversation runs this cycle. If the user wants to go on here, `ring cycle resume` takes it over.");
  setOwner(root, session);
}
function noteMissingHooks(root, { units, current }) {
  const [session, unit] = [currentSession(), units[current]];
  if (unit && session !== void 0 && session === ownerOf(root) && !hooksRan(root, session)) unit.hooks_off = true;
}
export function resultOf(root, cycle, { lines, refused }) {
  const outer = cycle.kind === "gate" && !isOpen(cycle) ? loadCycle(root, "current-unit") : cycle;
  if (!outer || !isOpen(outer)) {
    setLeftOutFiles(root, []);
    setOwner(root, void 0);
  }
  const next = nextOf(root, cycle);
  return { text: [...lines, next.text].join("\n"), json: { ...statusOf(cycle), ...next, recorded: lines }, exitCode: refused ? 1 : 0 };
}
