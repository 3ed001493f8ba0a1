// What other subcommands use. Nothing here needs a third-party package.
import path from 'node:path';
import { writeAtomic } from '../shared/atomic-file.js';
import type { ServiceType } from '../project/config.js';
import { relativePath, ringDir } from '../shared/workspace.js';
import { bareAgentName } from './agents.js';
import { detectFacts } from './detect.js';
import type { Fact } from './facts.js';
import type { Rule } from './parse.js';
import { driftWarnings, liveSources, pinSources, readPin, type Sources } from './pin.js';
import { findProjectRules } from './project-rules.js';
import type { Focus } from './relevance.js';
import { sectionText } from './render.js';
import { rulebookOf, sectionsUnder, titleOf } from './rulebook.js';
import { sliceOf, type Slice } from './slice.js';

export type { Rule, Severity } from './parse.js';
export type { Focus } from './relevance.js';
export type { Slice } from './slice.js';
export { PROJECT_RULES_FILE, findProjectRules } from './project-rules.js';

export interface SliceOptions {
  /** By default the one that was pinned, then `service_type` from the config, and failing both it is detected. */
  serviceType?: ServiceType;
  /** Leaves out Ring's low and medium rules, unless the project has added to them. */
  seriousOnly?: boolean;
  /** Keeps only the rules that concern one change. */
  focus?: Focus;
  /** Facts to take as true, for work on what the project is to become. */
  assume?: Fact[];
}

/** Once per cycle or review. A second call on the same `runDir` reuses the pin, and repeats its warnings. */
export async function pinStandards(root: string, runDir: string, options: SliceOptions = {}): Promise<{ warnings: string[] }> {
  const sources = await pinSources(root, runDir, options.serviceType);
  const warnings = [...rulebookOf(sources).warnings, ...driftWarnings(root, runDir, sources)];
  findProjectRules(root, warnings);
  return { warnings };
}

/**
 * The `<standards>` block for that agent and those files (none given: the project's). It includes the team's
 * standards and the project's rules. With no `runDir`, or no pin in it, the texts are taken as they are now.
 */
export function standardsFor(root: string, runDir: string | undefined, agent: string, files: string[], options: SliceOptions = {}): Slice {
  const sources = sourcesOf(root, runDir);
  const facts = new Set([...detectFacts(root, files, options.serviceType ?? sources.service_type), ...(options.assume ?? [])]);
  const handOver = (id: string, text: string): string => {
    const file = path.resolve(root, runDir ?? ringDir(root, 'standards'), `standard-${id}.md`);
    writeAtomic(file, text);
    return relativePath(root, file);
  };
  const rulebook = rulebookOf(sources);
  const isKept = ({ severity, additions = [] }: Rule): boolean =>
    !options.seriousOnly || severity === 'critical' || severity === 'high' || additions.length > 0;
  const sections = rulebook.sections.map((section) => ({ ...section, rules: section.rules.filter(isKept) }));
  return sliceOf({ ...rulebook, sections }, bareAgentName(agent), facts, handOver, options.focus);
}

export interface ProjectSection {
  id: string;
  title: string;
  /** Where it comes from: a file of Ring's such as `go/errors.md`, or a team's path or URL. */
  source: string;
  /** The rules in force. None for a team's own text, which is free Markdown. */
  rules: Rule[];
  waived: Rule[];
  /** Markdown with each rule's reason and check, and no examples. */
  text: string;
}

interface ProjectOptions extends SliceOptions {
  files?: string[];
  /** Also gives the sections that are waived whole, which have no rule in force. */
  withWaived?: boolean;
}

/** Every section that applies to the project (or for `files`), whoever's brief would carry it. */
export function projectStandards(root: string, runDir?: string, options: ProjectOptions = {}): ProjectSection[] {
  const sources = sourcesOf(root, runDir);
  const { sections, documents } = rulebookOf(sources);
  const facts = detectFacts(root, options.files ?? [], options.serviceType ?? sources.service_type);
  const shipped = sectionsUnder(sections, new Set([...facts, ...(options.assume ?? [])])).map((section) => ({
    id: section.id,
    title: section.title,
    source: section.file,
    rules: section.rules.filter((rule) => rule.waived === undefined),
    waived: section.rules.filter((rule) => rule.waived !== undefined),
    text: sectionText(section, { examples: false }),
  }));
  const own = documents.flatMap(({ text, ...document }) =>
    text ? [{ id: document.id, title: titleOf({ ...document, text }), source: document.origin, rules: [], waived: [], text }] : [],
  );
  return [...shipped.filter(({ rules }) => options.withWaived || rules.length > 0), ...own];
}

function sourcesOf(root: string, runDir: string | undefined): Sources {
  return (runDir === undefined ? undefined : readPin(root, runDir)) ?? liveSources(root);
}
