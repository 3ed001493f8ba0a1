import { isGenerated } from '../../../project/file-kinds.js';
import { childrenOf, descendantsOf } from '../../../code/syntax/nodes.js';
import { grammarOf, loadParser, type SyntaxNode } from '../../../code/syntax/parser.js';
import { changedLines, readFromTree } from '../../../git/tree.js';
import type { UnitContext } from '../context.js';
import type { ChangedCoverage } from '../state.js';
import type { LineCoverage } from '../../../evidence/coverage-file.js';

/** Run by tools, not by the program under test. */
const TOOLING = /(^|\/)([\w.-]+\.config\.[cm]?[jt]s|\.[\w-]+rc\.[cm]?js|setup\.py|noxfile\.py)$|\.d\.[cm]?ts$|\.sh$/;
const NO_CODE = /^[\s{}()[\];,]*($|\/\/|#|\/\*|\*(\s|\/|$))/;
const TYPES_ONLY = new Set([
  'import_statement',
  'interface_declaration',
  'type_alias_declaration',
  'ambient_declaration',
  'empty_statement',
]);

/** A changed source file that the report lacks counts as uncovered, line for line. */
export async function changedCoverage(context: UnitContext, report: LineCoverage): Promise<ChangedCoverage> {
  const { root, base, tree, cycle } = context;
  const { default: ignore } = await import('ignore');
  const excluded = ignore().add(cycle.settings.coverage_exclude);
  const result: ChangedCoverage = { covered: 0, total: 0, files: [], exempt: [] };
  for (const change of context.changedSources()) {
    const file = change.path;
    const text = String(readFromTree(root, tree, file));
    if (TOOLING.test(file) || isGenerated(file, text) || excluded.ignores(file)) {
      result.exempt.push(file);
      continue;
    }
    const measured = report.get(file) ?? bySuffix(report, file);
    if (!measured && !(await hasRunnableCode(file, text))) continue;
    const source = text.split('\n');
    const lines = changedLines(root, base, tree, change).filter(
      (line) => !NO_CODE.test(source[line - 1] ?? '') && (measured?.has(line) ?? true),
    );
    const uncovered = lines.filter((line) => !measured?.get(line));
    if (lines.length === 0) continue;
    result.files.push({
      file,
      covered: lines.length - uncovered.length,
      total: lines.length,
      uncovered: asRanges(uncovered),
      in_report: Boolean(measured),
    });
    result.covered += lines.length - uncovered.length;
    result.total += lines.length;
  }
  return result;
}

/** Rounded down, so that 84.99 never shows as 85. */
export function percentOf({ covered, total }: { covered: number; total: number }): number {
  return total === 0 ? 100 : Math.floor((1000 * covered) / total) / 10;
}

/** Java tools name a file by its package, and a run in a container by its path there. One match must be the only one. */
function bySuffix(report: LineCoverage, file: string): Map<number, boolean> | undefined {
  const matches = [...report].filter(([name]) =>
    name.startsWith('../')
      ? name.endsWith(`/${file}`)
      : name.includes('/') && file.endsWith(`/${name}`) && !/\.(go|[cm]?[jt]sx?|py)$/.test(file),
  );
  return matches.length === 1 ? matches[0]?.[1] : undefined;
}

/** No coverage tool lists a file that holds only types. */
async function hasRunnableCode(file: string, text: string): Promise<boolean> {
  const grammar = grammarOf(file);
  if (grammar === undefined) return true;
  const isTypeOnly = (node: SyntaxNode): boolean =>
    node.type === 'export_statement'
      ? childrenOf(node).every((child) => isTypeOnly(child) || ['export_clause', 'string'].includes(child.type))
      : TYPES_ONLY.has(node.type);
  return (await loadParser(grammar)).parse(text, (top) =>
    grammar === 'go' ? descendantsOf(top, 'block').length > 0 : !childrenOf(top).every(isTypeOnly),
  );
}

function asRanges(lines: number[]): string {
  const starts = lines.filter((line, at) => lines[at - 1] !== line - 1);
  const ends = lines.filter((line, at) => lines[at + 1] !== line + 1);
  return starts.map((start, at) => (start === ends[at] ? `${start}` : `${start}-${ends[at]}`)).join(', ');
}
