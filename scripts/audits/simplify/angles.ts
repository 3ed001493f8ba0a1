// What each of the six explorers is asked.
import { folderOf, type AbstractionScan } from '../../code/scan/api.js';
import { groupBy } from '../../shared/group-by.js';
import { bullets, fenced, firstLines, oneLine, paragraphs, shortList } from '../../shared/markdown.js';
import { SMELLS, UNUSED, explorerOf, type Explorer } from '../../code/smells.js';
import type { Angle } from '../../agents/explorers/api.js';
import { describeProtection } from './constraint.js';
import { describeGrounds, groundSchema, verdictSchema, type Kept, type Settings } from './formats.js';

const MOST_ROWS = 40;

const citation = { file: 'path/from/the/project/root', line: 30, quote: 'that line, copied exactly' };

function extensionsFor(smell: string): Angle['extend'] {
  return {
    finding: {
      schema: verdictSchema,
      example: { name: 'Type.Method', smell, verdict: 'kill', public_impact: 'none', evidence: [citation] },
    },
    dismissal: { schema: groundSchema, example: { ground: 'published-contract', evidence: [citation] } },
  };
}

/** `rule` is the project's text of ARCH-ABSTRACTION. */
export function contextOf(settings: Settings, rule: string, kept: Kept[]): string {
  const { scope, constraint } = settings;
  return paragraphs(
    `You look for code that need not exist${scope === '.' ? '' : `, in ${oneLine(scope)} only`}. The burden of proof lies on the abstraction: ` +
      'remove it unless you can cite a reason to keep it. "We may need it", "it is our pattern" and "it helps testing" with no such test are ' +
      'not reasons. Nor is the size of the change: rate it, and let the user decide.',
    rule,
    '## The hard constraint',
    "In the user's words, then the code that it covers. Propose nothing that changes this code or what it promises. " +
      'A type includes the public methods of what it embeds or extends.',
    fenced([constraint, ...describeProtection(settings)].join('\n')),
    kept.length > 0 &&
      paragraphs(
        '## Settled: do not raise these',
        fenced(
          shortList(
            kept.map(({ name, file }) => oneLine(`${name} (${file})`)),
            150,
          ),
        ),
      ),
    '## Verdicts',
    bullets([
      '**Kill**: a finding with `"verdict": "kill"`, one for each thing to remove. `quote` is its declaration. `evidence` cites the ' +
        'code that proves the smell: the only implementation, the only caller, the identical field list. A kill with no evidence is ' +
        'refused.',
      '**Review**: the same with `"verdict": "review"`, where you are unsure, where its callers need coordinating, or where ' +
        '`public_impact` is `at-boundary` (it shapes what crosses the hard constraint; `indirect` is one call away). Say in `problem` ' +
        'what would settle it.',
      '**Keep**: list the candidate under `dismissed`, with `evidence` and one `ground`. Later runs will not raise it again, so be sure. ' +
        'A keep whose evidence is not in the code goes to review.\n' +
        describeGrounds(),
    ]),
    'Severity: HIGH for a seam between layers or a chain of more than five files, LOW for under 20 lines in one file, otherwise ' +
      'MEDIUM. Naming is out of scope. The counts come from the syntax tree, which cannot see reflection, templates, dependency ' +
      'injection by name or other repositories: search for the name before you kill.',
  );
}

function smellsOf(explorer: Explorer): string {
  const own = Object.entries(SMELLS).filter(([, facts]) => facts.explorer === explorer);
  return bullets(own.map(([id, { signal, action }]) => `\`${id}\`: ${signal}. ${action}.`));
}

function rows(lines: string[]): string {
  return fenced(
    firstLines(lines, MOST_ROWS)
      .map((line) => oneLine(line))
      .join('\n') || 'none',
  );
}

function folderRows({ functions, interfaces, wrappers }: AbstractionScan): string[] {
  const tally = (items: { file: string }[]): Map<string, unknown[]> => groupBy(items, ({ file }) => folderOf(file));
  const lone = interfaces.filter(({ implementations }) => implementations.length < 2);
  const [all, seams, idle, shims] = [tally(functions), tally(interfaces), tally(lone), tally(wrappers)];
  const size = (groups: Map<string, unknown[]>, dir: string): number => groups.get(dir)?.length ?? 0;
  return [...new Set([...all.keys(), ...seams.keys()])]
    .sort((a, b) => size(idle, b) + size(shims, b) - size(idle, a) - size(shims, a))
    .map(
      (dir) =>
        `${dir}: ${size(all, dir)} functions, ${size(shims, dir)} pass-through; ` +
        `${size(seams, dir)} interfaces, ${size(idle, dir)} with no second implementation`,
    );
}

export function anglesOf(scan: AbstractionScan, candidates: AbstractionScan['candidates'], { base }: Settings): Angle[] {
  const angle = (id: Explorer | 'topology', title: string, example: string, ...instructions: string[]): Angle => ({
    id,
    title,
    instructions: paragraphs(...instructions),
    candidates: candidates
      .filter(({ smell }) => explorerOf(smell) === id)
      .map(({ file, line, name, smell, facts }) => ({ file, line, text: name, note: `${smell}: ${facts}` })),
    extend: extensionsFor(example),
  });
  const branch = angle(
    'branch',
    'Branch residue',
    'narrating-comment',
    `Read \`git diff ${base}...HEAD\`, skipping generated files, for lines that a careful author would not have written. Only added lines count.`,
    smellsOf('branch'),
    "As evidence, cite the file's own convention, or the caller that already validates. A comment that gives a reason stays; so " +
      'does a check on input from outside, and a cast of what really is untyped. A guard can hide behaviour that no test covers, so ' +
      'a kill needs a test as evidence. With no such test, give the verdict review, and make writing the test the fix. These ' +
      'are LOW unless they are at an integration point.',
  );
  return [
    angle(
      'seams',
      'Unexercised seams',
      'single-implementation-interface',
      smellsOf('seams'),
      'Ask of each: is the implementation ever swapped? Look for a second implementation, a double that a test makes fail or answer differently, ' +
        'and a decision record. A generated mock that no test uses is not evidence, and neither is a double of in-process logic.',
    ),
    angle(
      'construction',
      'Speculative construction and dispatch',
      'speculative-factory',
      smellsOf('construction'),
      'Compare the call sites: does the variation that the pattern serves ever occur? A plain constructor that validates or sets ' +
        'defaults is not a factory.',
    ),
    angle(
      'translation',
      'Translation layers',
      'pass-through-shim',
      smellsOf('translation'),
      'Read the field tags before you call two types duplicates: a copy that keeps a wire or storage format apart from the domain does ' +
        'real work. For a flag or setting, read the environment files and manifests too.',
    ),
    angle(
      'topology',
      'Topology',
      'pass-through-shim',
      'Trace each kind of entry point to its I/O, and count the hops. Report a path of five or more in which a layer adds nothing ' +
        'that can be observed; a package that only bridges two others; and two packages with the same surface. Quote the type that is ' +
        'the layer, and use the nearest smell: `pass-through-shim`, `one-consumer-facade` or `translation-free-adapter`. Leave ' +
        'single functions and interfaces to the others. In `searched`, give the depth of each path that you traced. The folders, ' +
        'the most suspect first:',
      rows(folderRows(scan)),
    ),
    angle(
      'cascade',
      'Cascade chains',
      UNUSED,
      'Find code that is used only by other suspect code. From each unused function and each wrapper, follow what it calls and the ' +
        'types that it names, and ask whether anything else uses those. A handler, a job or an outside consumer keeps a chain in use; a ' +
        'test alone does not. ' +
        `Report each link as a finding of its own, with the smell \`${UNUSED}\` where nothing real uses it. Ring works out the order. The wrappers:`,
      rows(scan.wrappers.map(({ file, line, name, calls }) => `${file}:${line} ${name} → ${calls}`)),
    ),
    base === undefined ? { ...branch, instructions: '', notApplicable: 'the branch has no commits of its own' } : branch,
  ];
}
