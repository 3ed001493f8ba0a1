// Variables are compared service by service: one that is new to a service needs setting there, whoever else reads it.
import path from 'node:path';
import type { Place } from '../../shared/place.js';
import type { Diff, Side } from './diff.js';
import { mayHoldVariables, sitesIn, type Site } from './variable-sites.js';

const VARIABLE_CHANGES = ['added', 'removed', 'value_changed', 'documented', 'undocumented'] as const;

export interface Variable extends Place {
  name: string;
  /** `documented` and `undocumented`: the code read it before and reads it still; only a listing came or went. */
  change: (typeof VARIABLE_CHANGES)[number];
  /** The service's folder; `.` for the repository itself. */
  service: string;
  /** Values from an example env file. Those of secrets are withheld. */
  example?: string;
  previous_example?: string;
  note?: string;
}

const SERVICE_MARK = /(^|\/)(go\.mod|package\.json|pyproject\.toml|Cargo\.toml|pom\.xml|Dockerfile|\.env\.(example|sample|template))$/;
const NO_SERVICE = /(^|\/)(docker|build|config|deploy(ments?)?|\.devcontainer)(\/|$)/;
const EXAMPLE_FILE = /example|sample|template|dist|defaults/i;
const SECRET = /SECRET|PASS(?:WORD|WD|PHRASE)?(?:_|$)|PWD|TOKEN(?:_|$)|CREDENTIAL|PRIVATE|KEYS?$|DSN|SALT|WEBHOOK|:\/\/[^/\s]*@/i;

export async function variablesIn(diff: Diff): Promise<Variable[]> {
  const changed = {
    before: await readSites(diff, 'before', diff.changedFiles('before')),
    after: await readSites(diff, 'after', diff.changedFiles('after')),
  };
  const names = new Set([...changed.before, ...changed.after].map(({ name }) => name));
  // A settings class spells its variables in lower case, so a search for the names alone would pass it by.
  const mentions = names.size === 0 ? [] : diff.search('after', [...names, 'BaseSettings']);
  const unchangedFiles = [...new Set(mentions.map(({ file }) => file))].filter(
    (file) => diff.trees.before.get(file) === diff.trees.after.get(file),
  );
  const unchanged = await readSites(diff, 'after', unchangedFiles);
  const serviceOf = serviceFinder(diff);
  const variables = [...names].sort().flatMap((name) => {
    const named = (sites: Site[]): Site[] => sites.filter((site) => site.name === name);
    const [before, after] = [named([...changed.before, ...unchanged]), named([...changed.after, ...unchanged])];
    return [...new Set([...before, ...after].map(({ file }) => serviceOf(file)))].flatMap((service): Variable[] => {
      const here = (sites: Site[]): Site[] => sites.filter(({ file }) => serviceOf(file) === service);
      const [was, is] = [here(before), here(after)];
      const found = compare(was, is);
      if (!found) return [];
      const { change, site } = found;
      const [previous, current] =
        change === 'value_changed' ? [was.find(({ file }) => file === site.file), site] : [undefined, exampleOf(is)];
      const others = change === 'added' ? before : after;
      const note = noteFor(
        change,
        is,
        [...new Set(others.map(({ file }) => serviceOf(file)))].filter((other) => other !== service),
      );
      const values = { ...(current && { example: shown(current) }), ...(previous && { previous_example: shown(previous) }) };
      return [{ name, change, service, file: site.file, line: site.line, ...values, ...(note && { note }) }];
    });
  });
  return variables.sort(
    (a, b) => VARIABLE_CHANGES.indexOf(a.change) - VARIABLE_CHANGES.indexOf(b.change) || a.service.localeCompare(b.service),
  );
}

async function readSites(diff: Diff, side: Side, files: string[]): Promise<Site[]> {
  const sites: Site[] = [];
  for (const [file, text] of diff.read(side, files.filter(mayHoldVariables))) sites.push(...(await sitesIn(file, text)));
  return sites;
}

function serviceFinder({ trees }: Diff): (file: string) => string {
  const marks = [...trees.before.keys(), ...trees.after.keys()].filter((file) => SERVICE_MARK.test(file));
  const services = new Set(marks.map((file) => path.posix.dirname(file)).filter((dir) => !NO_SERVICE.test(dir)));
  return (file) => {
    let dir = path.posix.dirname(file);
    while (dir !== '.' && !services.has(dir)) dir = path.posix.dirname(dir);
    return dir;
  };
}

/** What code reads decides. A listing decides only for a variable that no code here reads, such as a library's. */
function compare(was: Site[], is: Site[]): { change: Variable['change']; site: Site } | undefined {
  const first = (sites: Site[], how: Site['how']): Site | undefined => sites.find((site) => site.how === how);
  const [wasRead, isRead, wasDeclared, isDeclared] = [first(was, 'read'), first(is, 'read'), first(was, 'declared'), first(is, 'declared')];
  if (isRead && !wasRead) return { change: 'added', site: isRead };
  if (wasRead && !isRead) return { change: 'removed', site: wasRead };
  if (isDeclared && !wasDeclared) return { change: isRead ? 'documented' : 'added', site: isDeclared };
  if (wasDeclared && !isDeclared) return { change: isRead ? 'undocumented' : 'removed', site: wasDeclared };
  const edited = is.find(({ file, value }) => {
    const earlier = was.filter((site) => site.file === file && site.value !== undefined);
    return value !== undefined && earlier.length > 0 && earlier.every((site) => site.value !== value);
  });
  return edited && { change: 'value_changed', site: edited };
}

function exampleOf(sites: Site[]): Site | undefined {
  return sites.find(({ file, value }) => value !== undefined && EXAMPLE_FILE.test(path.posix.basename(file)));
}

function shown({ name, file, value = '' }: Site): string {
  const isSafe = EXAMPLE_FILE.test(path.posix.basename(file)) && !SECRET.test(name) && !SECRET.test(value);
  return isSafe || value === '' ? value : '(withheld)';
}

function noteFor(change: Variable['change'], sites: Site[], otherServices: string[]): string | undefined {
  const listing = sites.find(({ how }) => how === 'declared');
  if (change === 'removed' && listing) return `no longer read here, but still listed in ${listing.file}`;
  if (otherServices.length > 0 && change === 'removed') return `still used by ${otherServices.join(', ')}`;
  if (otherServices.length > 0 && change === 'added') return `already used by ${otherServices.join(', ')}`;
  return change === 'added' && !listing ? 'in no example or deployment file of this service' : undefined;
}
