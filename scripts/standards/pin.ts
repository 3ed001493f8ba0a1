// A pin freezes every text that a run's agents must follow. Neither a plugin update, a changed URL nor an edit to
// the project rules (by an engineer who would like a waiver, say) reaches a run that has begun.
import fs from 'node:fs';
import path from 'node:path';
import { writeJson } from '../shared/atomic-file.js';
import { SERVICE_TYPES } from '../project/config.js';
import { InputError } from '../shared/errors.js';
import { refuseNewerFormat } from '../shared/format-version.js';
import { withLock } from '../shared/lock.js';
import { s, type Infer } from '../shared/schema.js';
import { sha256 } from '../shared/sha256.js';
import { matches } from '../shared/validate.js';
import { relativePath } from '../shared/workspace.js';
import { PROJECT_RULES_FILE } from './project-rules.js';
import { shippedFiles } from './shipped.js';
import { documentSchema, fetchTeamStandards, PROJECT_RULES_ID, readProjectRules, teamStandardsAtHand } from './team.js';

const PIN_VERSION = 1;
const LOCK_WAIT_MS = 30_000;

const sourcesSchema = s.object({
  shipped: s.array(s.object({ file: s.string(), text: s.string() })),
  documents: s.array(documentSchema),
  /** What the run's caller took the project to be. */
  service_type: s.optional(s.enum(SERVICE_TYPES)),
});
const pinSchema = s.object({ format_version: s.enum([PIN_VERSION]), sha256: s.string(), sources: sourcesSchema });

export type Sources = Infer<typeof sourcesSchema>;

/** The texts as they are now, with no network. */
export function liveSources(root: string): Sources {
  return withProjectRules(root, { shipped: shippedFiles(), documents: teamStandardsAtHand(root) });
}

export function pinSources(root: string, runDir: string, serviceType?: Sources['service_type']): Promise<Sources> {
  const pin = async (): Promise<Sources> => {
    const pinned = readPin(root, runDir);
    if (pinned) return pinned;
    const sources = { shipped: shippedFiles(), documents: await fetchTeamStandards(root), service_type: serviceType };
    return writePin(root, runDir, withProjectRules(root, sources));
  };
  return withLock(root, 'standards', pin, LOCK_WAIT_MS);
}

export function readPin(root: string, runDir: string): Sources | undefined {
  const file = pinFile(root, runDir);
  if (!fs.existsSync(file)) return undefined;
  const label = relativePath(root, file);
  const pin = parseOrUndefined(fs.readFileSync(file, 'utf8'));
  refuseNewerFormat(pin, label, PIN_VERSION);
  if (!matches(pinSchema, pin) || pin.sha256 !== sha256(JSON.stringify(pin.sources))) {
    throw new InputError(`${label} no longer matches its hash. Delete it, and the run goes on with the standards as they are now.`);
  }
  // A cycle may draft the project rules after it starts. They join the pin when they first appear.
  const sources = withProjectRules(root, pin.sources);
  return sources === pin.sources ? sources : writePin(root, runDir, sources);
}

/** Says so when the project rules were edited after they were pinned, since their author expects an effect. */
export function driftWarnings(root: string, runDir: string, { documents }: Sources): string[] {
  const current = readProjectRules(root);
  if (documents.find(({ id }) => id === PROJECT_RULES_ID)?.text === current?.text) return [];
  const pin = relativePath(root, pinFile(root, runDir));
  return [
    `${current?.origin ?? PROJECT_RULES_FILE} has changed, and this run still uses the earlier text. To use the new text, the user deletes ${pin}.`,
  ];
}

function parseOrUndefined(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function withProjectRules(root: string, sources: Sources): Sources {
  const projectRules = sources.documents.some(({ id }) => id === PROJECT_RULES_ID) ? undefined : readProjectRules(root);
  return projectRules ? { ...sources, documents: [...sources.documents, projectRules] } : sources;
}

function writePin(root: string, runDir: string, sources: Sources): Sources {
  writeJson(pinFile(root, runDir), { format_version: PIN_VERSION, sha256: sha256(JSON.stringify(sources)), sources });
  return sources;
}

function pinFile(root: string, runDir: string): string {
  return path.resolve(root, runDir, 'standards-pin.json');
}
