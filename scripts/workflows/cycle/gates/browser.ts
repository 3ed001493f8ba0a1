// Gates 1 and 2 for a unit that reaches a browser app: its behaviour, then its accessibility. One visit serves both.
import { bullets, count, fenced, firstLines, paragraphs, shortList } from '../../../shared/markdown.js';
import { sha256 } from '../../../shared/sha256.js';
import { appsConcerned, type App } from '../../../project/browser/apps.js';
import { pagesOf } from '../../../project/browser/pages.js';
import { describeFault, isAccessibility, type BrowserEvidence, type Fault } from '../../../evidence/browser/format.js';
import { HOW_TO_SERVE, inspect } from '../../../evidence/browser/inspect.js';
import { whyNoBrowser } from '../../../evidence/browser/tools.js';
import { taskText } from '../brief-text.js';
import type { UnitContext } from '../context.js';
import { packagesOf } from '../settings.js';
import { waiverOf } from '../state.js';
import { evidenceDir } from '../store.js';
import { whyNoService, type Closed, type Gate, type Outcome } from './outcome.js';

const MOST_PROBLEMS = 10;
const visitedIn = new WeakSet<UnitContext>();

type Aspect = 'behaviour' | 'accessibility';

/** A unit that also reaches a service must pass the service's gate too. */
export function withBrowserGate(aspect: Aspect, serviceGate: Gate): Gate {
  return async (context) => {
    const own = await browserGate(context, aspect);
    if (own && !('summary' in own)) return own;
    const other = await serviceGate(context);
    if (!own || !('summary' in other)) return other;
    return other.kind === 'passed' ? { ...other, summary: `${own.summary}; ${other.summary}` } : own;
  };
}

function appsChanged(context: UnitContext, since?: string): App[] {
  const { settings } = context.cycle;
  const files = context.changes(since).flatMap(({ path, oldPath }) => [path, oldPath ?? path]);
  return appsConcerned(packagesOf(settings), settings.browser, files);
}

async function browserGate(context: UnitContext, aspect: Aspect): Promise<Outcome | undefined> {
  const { cycle, unit } = context;
  const apps = cycle.kind === 'gate' ? [] : appsChanged(context);
  const waiver = waiverOf(cycle, 'browser');
  if (apps.length === 0 || waiver) {
    delete unit.browser;
    return apps.length > 0 && waiver ? { kind: 'not_applicable', summary: waiver } : undefined;
  }
  const stopped = await refreshEvidence(context, apps);
  if (stopped || !unit.browser) return stopped;

  const { pages } = unit.browser;
  const behaviour = faultsIn(unit.browser, (fault) => !isAccessibility(fault));
  const accessibility = faultsIn(unit.browser, isAccessibility);
  const [problems, later] = aspect === 'behaviour' ? [behaviour, accessibility] : [[...accessibility, ...behaviour], []];
  if (problems.length > 0) {
    const faulty = pages.filter(({ faults }) => faults.length > 0);
    const detail = paragraphs(
      later.length > 0 && `Fix these too, or gate 2 will refuse them:\n\n${fenced(bullets(later))}`,
      'Ring saw this in a real browser, and not before the change. Fix the cause: do not silence the console or hide the element. ' +
        '`ring browser check /PAGE` opens a page again. Screenshots:',
      fenced(faulty.flatMap(({ after }) => Object.values(after)).join('\n')),
    );
    return { kind: 'failed', role: 'engineer', problems, detail, counts: true };
  }
  const where = `${count(pages.length, 'page')} (${shortList(pages.map(({ page }) => page))}) at phone and desktop width`;
  return { kind: 'passed', summary: `no new ${aspect === 'behaviour' ? 'console error or failed request' : 'axe violation'} on ${where}` };
}

function faultsIn({ pages }: BrowserEvidence, wanted: (fault: Fault) => boolean): string[] {
  return firstLines(
    pages.flatMap((page) => page.faults.filter(wanted).map((fault) => describeFault(page, fault))),
    MOST_PROBLEMS,
  );
}

/** A clean visit stays valid until the app changes. A fault may come from outside the tree, so each check looks again. */
async function refreshEvidence(context: UnitContext, apps: App[]): Promise<Closed | undefined> {
  const { root, cycle, unit, base, tree } = context;
  const last = unit.browser;
  const isClean = last && last.pages.length > 0 && last.pages.every(({ faults }) => faults.length === 0);
  if (visitedIn.has(context) || (isClean && appsChanged(context, last.tree).length === 0)) return undefined;
  const sources = context.changedSources().map(({ path }) => path);
  const owned = sources.length > 0 ? sources : context.changes().map(({ path }) => path);
  const evidence: BrowserEvidence = { tree, pages: [], notes: [] };
  unit.browser = { ...evidence, with_service: whyNoService(cycle.settings, owned) === undefined };
  const lack = whyNoBrowser();
  if (lack) return { kind: 'ask', question: lack };
  for (const app of apps) {
    const pages = pagesOf(root, app, { changed: context.changes().map(({ path }) => path), text: taskText(unit) });
    const dir = evidenceDir(root, cycle, `unit-${cycle.current + 1}`, `browser-${sha256(app.dir).slice(0, 8)}`);
    const result = await inspect({ root, app, base, ...pages, dir, timeoutSeconds: cycle.settings.timeout_seconds });
    context.setByproductsAside();
    if ('problem' in result) {
      const detail = `Its output is in ${result.log}.`;
      if (result.workedBefore) return { kind: 'failed', role: 'engineer', problems: [result.problem], detail, counts: true };
      return {
        kind: 'ask',
        question: `${result.problem}\nIt was the same before the change. ${detail} ${HOW_TO_SERVE} Then resume with --reload.`,
      };
    }
    evidence.pages.push(...result.pages);
    evidence.notes.push(...result.notes);
  }
  Object.assign(unit.browser, evidence);
  visitedIn.add(context);
  return undefined;
}
