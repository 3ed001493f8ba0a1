// Generated from scripts/agents/confirm.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeJson } from "../shared/atomic-file.js";
import { Refusal } from "../shared/errors.js";
import { s } from "../shared/schema.js";
import { sha256 } from "../shared/sha256.js";
import { readJsonIfPresent } from "../shared/text-file.js";
import { askUser, requireConsent } from "./user-consent.js";
import { matches } from "../shared/validate.js";
const shownSchema = s.object({ at: s.string(), digest: s.string() });
const YES = "y|yes|yep|yeah|ok|okay|sure|go|go ahead|go for it|do it|please do|proceed|approved?|confirm(?:ed)?|sim";
const PLAIN_YES = new RegExp(`^(?:(?:please|so|and) )*(?:${YES})(?: (?:${YES}|please|now))*$`);
const GOOD = "(?:(?:very|really|all) )?(?:good|great|fine|nice|perfect|excellent|awesome|lovely)";
const SUBJECT = "(?:(?:that|this|it|they|these|those|everything|all|the \\w+)(?: all)? )";
const COURTESY = new RegExp(
  `\\b(?:${[
    `${SUBJECT}?(?:looks?|sounds?|seems?|reads?|is|are) (?:${GOOD}|ok|okay|right|well)(?: to (?:me|go))?`,
    `(?:(?:that|it)['\u2019]s )?${GOOD}(?: (?:work|job|stuff|to go|by me))?`,
    "(?:many )?(?:thanks|thank you)(?: (?:a lot|so much|very much))?(?: for (?:that|this|(?:the|your) \\w+|\\w+ing))?",
    "lgtm|well done|love it|cheers|thx|obrigad[oa]|perfeito"
  ].join("|")})\\b`,
  "g"
);
const RESERVATION = /\?|n['’]t\b|\b(no|not|dont|never|nothing|none|wait|later|after|before|once|when|if|unless|but|except|only|myself|n[aã]o)\b/;
export function isPreview({ options }) {
  return options.confirm !== true;
}
export function saysGoAhead(message, word) {
  const text = message.trim().toLowerCase().replace(/["`*]/g, "");
  const order = new RegExp(
    `(^|[,.;!]\\s*|\\b(?:and|then|please|yes|ok|now)\\s+)${word}(?=$|[,.;!]|\\s+(?:it|them|all|the|this|these|and|now|please|v?\\d+)\\b)`
  );
  const bare = text.replace(COURTESY, " ").replace(/[\s,.;:!—–👍🙏🎉-]+/gu, " ").trim();
  return (PLAIN_YES.test(bare) || order.test(text)) && !RESERVATION.test(text);
}
function shownFile(root, word) {
  return path.join(root, ".ring", "proposals", `${word}.json`);
}
function digestOf(subject) {
  return sha256(JSON.stringify(subject));
}
function shownAt(root, { word, subject }) {
  const shown = readJsonIfPresent(shownFile(root, word));
  return matches(shownSchema, shown) && shown.digest === digestOf(subject) ? shown.at : void 0;
}
export function propose(root, proposal) {
  const now = askUser(root);
  writeJson(shownFile(root, proposal.word), { at: shownAt(root, proposal) ?? now, digest: digestOf(proposal.subject) });
  return `Nothing is done yet. Show the user this and end your turn. When they reply "${proposal.word}": \`${proposal.command} --confirm\`.`;
}
export async function whenConfirmed(root, proposal, work) {
  const { word, command } = proposal;
  const since = shownAt(root, proposal);
  if (since === void 0) throw new Refusal(`The user has not seen this, or it has changed since. Run \`${command}\` and show them.`);
  requireConsent(root, { since, command: `${command} --confirm`, saying: { word, test: (text) => saysGoAhead(text, word) } });
  const result = await work();
  fs.rmSync(shownFile(root, word), { force: true });
  return result;
}
