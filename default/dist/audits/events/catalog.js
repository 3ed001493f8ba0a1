// Generated from scripts/audits/events/catalog.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { writeAtomic } from "../../shared/atomic-file.js";
import { joinWords } from "../../shared/command-line.js";
import { Refusal } from "../../shared/errors.js";
import { isFile } from "../../shared/is-file.js";
import { bullets, count, paragraphs, plain, table } from "../../shared/markdown.js";
import { placeOf } from "../../shared/place.js";
import { sha256 } from "../../shared/sha256.js";
import { readText } from "../../shared/text-file.js";
import { propose, whenConfirmed } from "../../agents/confirm.js";
import { describePayload } from "./format.js";
import { DEFAULT_MAP } from "./map.js";
const MARK = "<!-- Written by `ring events catalog --confirm`. Confirmed: ";
const SENSITIVE = /passw|secret|token|api_?key|e_?mail|phone|address|birth|card_?n|iban|ssn|cpf|full_?name/i;
export const besideMap = ({ file }, name) => path.posix.join(path.posix.dirname(file), name);
export const commandFor = ({ file }, action) => joinWords(["ring", "events", action, ...file === DEFAULT_MAP ? [] : [file]]);
function digestOf({ source, broker, multi_tenant, events }) {
  const contracts = events.map(({ key, when, consumers, posture, subject, payload }) => [key, when, consumers, posture, subject, payload]);
  return sha256(JSON.stringify([source, broker, multi_tenant, contracts])).slice(0, 16);
}
function storedCatalog(checked) {
  const label = besideMap(checked, "event-catalog.md");
  return isFile(path.join(checked.root, label)) ? readText(path.join(checked.root, label), { label }) : void 0;
}
export function isConfirmed(checked) {
  return storedCatalog(checked)?.includes(MARK + digestOf(checked.map)) === true;
}
function renderCatalog({ source, broker, multi_tenant, events, left_out = [] }) {
  const rows = events.map((event) => [event.key, event.when, event.posture, event.consumers.join("; "), describePayload(event)].map(plain));
  const sensitive = events.flatMap(
    ({ key, payload }) => Object.keys(payload).flatMap((name) => SENSITIVE.test(name) ? [`${name} in ${key}`] : [])
  );
  return paragraphs(
    `# Events of ${plain(source)}`,
    `Broker: ${plain(broker)}.${multi_tenant ? " Every event carries its tenant." : ""}`,
    table(["Event", "When", "Posture", "Consumers", "Payload"], rows),
    "A CRITICAL event is stored in the same transaction as the change. An IMPORTANT one is sent after the commit and can be lost in a crash. An OBSERVATIONAL one is dropped when the broker is down.",
    sensitive.length > 0 && `These fields look personal or secret, and every consumer will see them: ${plain(sensitive.join(", "))}.`,
    left_out.length > 0 && paragraphs("## Left out", bullets(left_out.map(({ what, why }) => plain(`${what}: ${why}`))))
  );
}
export async function showCatalog(checked, confirm) {
  const { root, map } = checked;
  const [catalog, text, digest] = [besideMap(checked, "event-catalog.md"), renderCatalog(map), digestOf(map)];
  if (storedCatalog(checked)?.includes(MARK) === false)
    throw new Refusal(`${catalog} was not written by Ring, and confirming would overwrite it. Move it, or keep the map in another folder.`);
  const proposal = { word: "confirm", command: commandFor(checked, "catalog"), subject: digest };
  const confirmed = `The user has confirmed ${count(map.events.length, "event")}, listed in ${catalog}. For the task file: ${commandFor(checked, "tasks")}`;
  if (isConfirmed(checked)) return { text: confirmed, json: { confirmed: true, catalog, ...map } };
  const places = map.events.map(
    ({ key, sites, emitted }) => plain(`${key}${emitted ? " (emitted already)" : ""}: ${sites.map(placeOf).join(", ")}`)
  );
  if (!confirm) return { text: paragraphs(text, "## Where", bullets(places), propose(root, proposal)), json: { confirmed: false, ...map } };
  await whenConfirmed(root, proposal, () => writeAtomic(path.join(root, catalog), `${paragraphs(text, `${MARK}${digest} -->`)}
`));
  return { text: confirmed, json: { confirmed: true, catalog, ...map } };
}
