// Generated from scripts/workflows/cycle/waivers.ts by `npm run compile`. Do not edit.
import { currentSession, requireConsent } from "../../agents/user-consent.js";
import { listProjectFiles } from "../../git/git.js";
import { InputError, Refusal } from "../../shared/errors.js";
import { oneLine } from "../../shared/markdown.js";
import { containerFilesIn } from "./gates/operations/find-files.js";
import { whyNoService } from "./gates/outcome.js";
import { projectUses } from "./gates/telemetry.js";
import { pauseCycle } from "./lifecycle.js";
import { WAIVABLE, now, waiverOf } from "./state.js";
const MAX_REASON_CHARACTERS = 300;
const NAMES = {
  containers: /\b(containers?|docker\w*|compose|devops|gate[ -]?1)\b/i,
  tracing: /\b(tracing|traces?|telemetry|observability|sre|gate[ -]?2)\b/i,
  coverage: /\bcoverage\b/i,
  browser: /\b(browser|accessibility)\b/i
};
const ALL = Object.keys(NAMES);
export function lackingIn(root, cycle) {
  const files = cycle.units.every((unit) => unit.files.length > 0) ? cycle.units.flatMap((unit) => unit.files) : [];
  if (cycle.kind === "quick" || whyNoService(cycle.settings, files)) return [];
  const { dockerfiles, composeFiles } = containerFilesIn(listProjectFiles(root));
  const lacks = {
    containers: dockerfiles.length === 0 || composeFiles.length === 0,
    tracing: !projectUses(root, "tracing"),
    coverage: false,
    browser: false
  };
  return ALL.filter((what) => lacks[what] && !waiverOf(cycle, what));
}
export function askToAddOrWaive(root, cycle, lacking) {
  if (lacking.length === 0) return [];
  if (currentSession() === void 0) return [addOrWaiveQuestion(lacking)];
  pauseCycle(root, cycle, `${addOrWaiveQuestion(lacking)} To have it added, resume.`);
  return [];
}
function addOrWaiveQuestion(lacking) {
  const lacks = lacking.map((what) => what === "containers" ? "containers (a Dockerfile and a compose file)" : what).join(" and ");
  return `This service lacks ${lacks}. The cycle can add what is missing, or the user can waive it for this cycle, with a reason: \`ring cycle waive ${lacking.join(" ")} --reason "\u2026"\`.`;
}
export function addWaivers(root, cycle, names, reason, since) {
  const wanted = [...new Set(names.map(waivableNamed))];
  if (!reason?.trim()) throw new InputError(`A waiver needs the user's reason: add --reason "\u2026". Every report shows it.`);
  const offered = ALL.filter((what) => new RegExp(`ring cycle waive [a-z ]*${what}`).test(cycle.pause?.reason ?? ""));
  const { via } = requireConsent(root, {
    since: cycle.pause?.at ?? since,
    command: `ring cycle waive ${wanted.join(" ")} --reason "\u2026"`,
    saying: { word: `waive ${wanted.join(" and ")}`, test: (text) => wanted.every((what) => waivedIn(text, offered).includes(what)) }
  });
  const added = wanted.map((what) => ({ what, reason: oneLine(reason, MAX_REASON_CHARACTERS), via, at: now() }));
  cycle.waivers = [...(cycle.waivers ?? []).filter(({ what }) => !wanted.includes(what)), ...added];
  return wanted;
}
function waivableNamed(name) {
  const what = ALL.find((candidate) => NAMES[candidate].test(/^\d$/.test(name) ? `gate ${name}` : name));
  if (what) return what;
  const choices = ALL.map((candidate) => `\`${candidate}\` for ${WAIVABLE[candidate]}`).join(", ");
  throw new Refusal(`"${oneLine(name, 40)}" cannot be waived. Red, green, review and approval never can. The choices: ${choices}.`);
}
export function waivedIn(message, offered) {
  const named = (text) => ALL.filter((what) => NAMES[what].test(text));
  const clauses = [...message.matchAll(/([^.,;:!?\n]*?)\b(?:waive|skip)\b([^.;:!?\n]*)(\?)?/gi)];
  return clauses.flatMap(([, before = "", after = "", question]) => {
    if (question || /n['’]t\b|\b(not|never|dont|no need to|if)\b/i.test(before) || /^\s*(no|nothing|none|neither)\b/i.test(after))
      return [];
    const [listed = "", ...rest] = after.split(/\b(add|keep|but|not|except|because|since|as|we|it)\b| [-–—] |\(/i);
    const subjects = named(listed);
    const hasException = /\b(add|keep|but|except)\b/i.test(`${message.replace(after, "")} ${rest.join(" ")}`);
    if (subjects.length > 0 || hasException) return subjects;
    return /^\W*(them|that|this|those|these|both|all|everything|please|for now|$)/i.test(listed) ? offered : [];
  });
}
