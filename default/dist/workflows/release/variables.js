// Generated from scripts/workflows/release/variables.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { mayHoldVariables, sitesIn } from "./variable-sites.js";
const VARIABLE_CHANGES = ["added", "removed", "value_changed", "documented", "undocumented"];
const SERVICE_MARK = /(^|\/)(go\.mod|package\.json|pyproject\.toml|Cargo\.toml|pom\.xml|Dockerfile|\.env\.(example|sample|template))$/;
const NO_SERVICE = /(^|\/)(docker|build|config|deploy(ments?)?|\.devcontainer)(\/|$)/;
const EXAMPLE_FILE = /example|sample|template|dist|defaults/i;
const SECRET = /SECRET|PASS(?:WORD|WD|PHRASE)?(?:_|$)|PWD|TOKEN(?:_|$)|CREDENTIAL|PRIVATE|KEYS?$|DSN|SALT|WEBHOOK|:\/\/[^/\s]*@/i;
export async function variablesIn(diff) {
  const changed = {
    before: await readSites(diff, "before", diff.changedFiles("before")),
    after: await readSites(diff, "after", diff.changedFiles("after"))
  };
  const names = new Set([...changed.before, ...changed.after].map(({ name }) => name));
  const mentions = names.size === 0 ? [] : diff.search("after", [...names, "BaseSettings"]);
  const unchangedFiles = [...new Set(mentions.map(({ file }) => file))].filter(
    (file) => diff.trees.before.get(file) === diff.trees.after.get(file)
  );
  const unchanged = await readSites(diff, "after", unchangedFiles);
  const serviceOf = serviceFinder(diff);
  const variables = [...names].sort().flatMap((name) => {
    const named = (sites) => sites.filter((site) => site.name === name);
    const [before, after] = [named([...changed.before, ...unchanged]), named([...changed.after, ...unchanged])];
    return [...new Set([...before, ...after].map(({ file }) => serviceOf(file)))].flatMap((service) => {
      const here = (sites) => sites.filter(({ file }) => serviceOf(file) === service);
      const [was, is] = [here(before), here(after)];
      const found = compare(was, is);
      if (!found) return [];
      const { change, site } = found;
      const [previous, current] = change === "value_changed" ? [was.find(({ file }) => file === site.file), site] : [void 0, exampleOf(is)];
      const others = change === "added" ? before : after;
      const note = noteFor(
        change,
        is,
        [...new Set(others.map(({ file }) => serviceOf(file)))].filter((other) => other !== service)
      );
      const values = { ...current && { example: shown(current) }, ...previous && { previous_example: shown(previous) } };
      return [{ name, change, service, file: site.file, line: site.line, ...values, ...note && { note } }];
    });
  });
  return variables.sort(
    (a, b) => VARIABLE_CHANGES.indexOf(a.change) - VARIABLE_CHANGES.indexOf(b.change) || a.service.localeCompare(b.service)
  );
}
async function readSites(diff, side, files) {
  const sites = [];
  for (const [file, text] of diff.read(side, files.filter(mayHoldVariables))) sites.push(...await sitesIn(file, text));
  return sites;
}
function serviceFinder({ trees }) {
  const marks = [...trees.before.keys(), ...trees.after.keys()].filter((file) => SERVICE_MARK.test(file));
  const services = new Set(marks.map((file) => path.posix.dirname(file)).filter((dir) => !NO_SERVICE.test(dir)));
  return (file) => {
    let dir = path.posix.dirname(file);
    while (dir !== "." && !services.has(dir)) dir = path.posix.dirname(dir);
    return dir;
  };
}
function compare(was, is) {
  const first = (sites, how) => sites.find((site) => site.how === how);
  const [wasRead, isRead, wasDeclared, isDeclared] = [first(was, "read"), first(is, "read"), first(was, "declared"), first(is, "declared")];
  if (isRead && !wasRead) return { change: "added", site: isRead };
  if (wasRead && !isRead) return { change: "removed", site: wasRead };
  if (isDeclared && !wasDeclared) return { change: isRead ? "documented" : "added", site: isDeclared };
  if (wasDeclared && !isDeclared) return { change: isRead ? "undocumented" : "removed", site: wasDeclared };
  const edited = is.find(({ file, value }) => {
    const earlier = was.filter((site) => site.file === file && site.value !== void 0);
    return value !== void 0 && earlier.length > 0 && earlier.every((site) => site.value !== value);
  });
  return edited && { change: "value_changed", site: edited };
}
function exampleOf(sites) {
  return sites.find(({ file, value }) => value !== void 0 && EXAMPLE_FILE.test(path.posix.basename(file)));
}
function shown({ name, file, value = "" }) {
  const isSafe = EXAMPLE_FILE.test(path.posix.basename(file)) && !SECRET.test(name) && !SECRET.test(value);
  return isSafe || value === "" ? value : "(withheld)";
}
function noteFor(change, sites, otherServices) {
  const listing = sites.find(({ how }) => how === "declared");
  if (change === "removed" && listing) return `no longer read here, but still listed in ${listing.file}`;
  if (otherServices.length > 0 && change === "removed") return `still used by ${otherServices.join(", ")}`;
  if (otherServices.length > 0 && change === "added") return `already used by ${otherServices.join(", ")}`;
  return change === "added" && !listing ? "in no example or deployment file of this service" : void 0;
}
