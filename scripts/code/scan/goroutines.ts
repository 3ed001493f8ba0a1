import { groupBy } from '../../shared/group-by.js';
import { oneLine } from '../../shared/markdown.js';
import type { Place } from '../../shared/place.js';
import { goImports } from '../syntax/go-imports.js';
import { ancestorOf, childrenOf, descendantsOf, fieldOf, lineOf } from '../syntax/nodes.js';
import type { SyntaxNode } from '../syntax/parser.js';
import { coverJudge, testFunctionsIn, type PackageCover, type TestFunction } from './goleak-cover.js';
import { folderOf } from './paths.js';
import { parseSources, type ScannedFile, type WalkSummary } from './walk.js';

export interface Goroutine extends Place {
  column: number;
  /** Whether it is in a `_test.go` file. */
  test: boolean;
  /** The enclosing function, such as `Pool.Start`. */
  function: string;
  /** What is called: `func` for a literal. */
  call: string;
}

/** A goroutine that a library starts. `group` is a `Go` method of some other type, given a function literal. */
export interface Launch extends Goroutine {
  kind: 'errgroup' | 'waitgroup' | 'group' | 'safego';
}

export interface GoPackage extends PackageCover {
  dir: string;
  /** Statements and launches outside its tests. */
  goroutines: number;
}

export interface GoroutineScan extends WalkSummary {
  goroutines: Goroutine[];
  launches: Launch[];
  /** Those that start goroutines or use goleak. */
  packages: GoPackage[];
}

export interface GoroutineOptions {
  exclude?: string[] | undefined;
  /** Turns down the files that build constraints leave out. */
  isBuilt?: (file: string) => boolean;
}

/** A call of a `Go` method. Its kind is known once the whole package is read, since a struct's fields may be declared elsewhere. */
interface GroupCall extends Goroutine {
  receiver: string;
  takesLiteral: boolean;
}

const GROUP_PACKAGES = { 'golang.org/x/sync/errgroup': 'errgroup', sync: 'waitgroup' } as const;
const GROUP_MEMBERS = new Set(['Group', 'WithContext', 'WaitGroup']);

export async function scanGoroutines(dir: string, { exclude, isBuilt }: GoroutineOptions = {}): Promise<GoroutineScan> {
  const goroutines: Goroutine[] = [];
  const launches: Launch[] = [];
  const groupCalls: GroupCall[] = [];
  const groupKinds = new Map<string, Launch['kind']>();
  const testFunctions: TestFunction[] = [];
  const worthParsing = ({ file, text }: { file: string; text: string }): boolean =>
    (isBuilt?.(file) ?? true) && (file.endsWith('_test.go') || /\bgo\b|Go\b|SafeGo|errgroup|WaitGroup/.test(text));
  const summary = await parseSources(dir, { grammars: ['go'], expected: 'Go', exclude, worthParsing }, (source) => {
    // The keyword is a token even where the grammar fails on the statement around it.
    for (const keyword of descendantsOf(source.root, 'go')) {
      const call = keyword.parent?.type === 'go_statement' ? childrenOf(keyword.parent)[0] : undefined;
      goroutines.push(describe(source, keyword, fieldOf(call, 'function') ?? fieldOf(call, 'type')));
    }
    if (/Go\b|SafeGo/.test(source.text)) collectLaunches(source, launches, groupCalls);
    for (const [name, kind] of groupVariables(source.root)) groupKinds.set(`${folderOf(source.file)}/${name}`, kind);
    testFunctions.push(...testFunctionsIn(source));
  });
  for (const { receiver, takesLiteral, ...site } of groupCalls) {
    const kind = groupKinds.get(`${folderOf(site.file)}/${receiver}`) ?? (takesLiteral ? 'group' : undefined);
    if (kind) launches.push({ ...site, kind });
  }
  launches.sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);
  return { goroutines, launches, packages: packagesOf([...goroutines, ...launches], testFunctions), ...summary };
}

function describe({ file }: ScannedFile, node: SyntaxNode, callee: SyntaxNode | undefined): Goroutine {
  const owner = ancestorOf(node, 'function_declaration', 'method_declaration');
  const receiver = fieldOf(owner, 'receiver');
  const names = [receiver && descendantsOf(receiver, 'type_identifier')[0], fieldOf(owner, 'name')];
  return {
    file,
    line: lineOf(node),
    column: node.startPosition.column + 1,
    test: file.endsWith('_test.go'),
    function: names.flatMap((name) => name?.text ?? []).join('.'),
    call: callee?.type === 'func_literal' ? 'func' : oneLine(callee?.text ?? '?', 80),
  };
}

function collectLaunches(source: ScannedFile, launches: Launch[], groupCalls: GroupCall[]): void {
  for (const call of descendantsOf(source.root, 'call_expression')) {
    const callee = fieldOf(call, 'function');
    const name = lastName(callee);
    if (/^[sS]afeGo(?!\p{Ll})/u.test(name)) launches.push({ ...describe(source, call, callee), kind: 'safego' });
    if (callee?.type !== 'selector_expression' || (name !== 'Go' && name !== 'TryGo')) continue;
    const [argument, ...others] = childrenOf(fieldOf(call, 'arguments'));
    if (!argument || others.length > 0) continue;
    const receiver = lastName(fieldOf(callee, 'operand'));
    groupCalls.push({ ...describe(source, call, callee), receiver, takesLiteral: argument.type === 'func_literal' });
  }
}

function lastName(node: SyntaxNode | undefined): string {
  return (node?.type === 'identifier' ? node : fieldOf(node, 'field'))?.text ?? '';
}

/** The variables, parameters and fields that a file declares as an errgroup or a WaitGroup. */
function groupVariables(root: SyntaxNode): [string, Launch['kind']][] {
  const imports = goImports(root);
  const kinds = new Map(Object.entries(GROUP_PACKAGES).map(([path, kind]) => [imports.find((item) => item.path === path)?.name, kind]));
  kinds.delete(undefined);
  if (kinds.size === 0) return [];
  return descendantsOf(root, 'qualified_type', 'selector_expression').flatMap((node): [string, Launch['kind']][] => {
    const [qualifier, member] = childrenOf(node);
    const kind = GROUP_MEMBERS.has(member?.text ?? '') ? kinds.get(qualifier?.text) : undefined;
    if (!kind) return [];
    const holder = ancestorOf(
      node,
      'short_var_declaration',
      'assignment_statement',
      'var_spec',
      'field_declaration',
      'parameter_declaration',
    );
    const name = lastName(childrenOf(fieldOf(holder, 'left'))[0]) || fieldOf(holder, 'name')?.text;
    return name ? [[name, kind]] : [];
  });
}

function packagesOf(sites: Goroutine[], testFunctions: TestFunction[]): GoPackage[] {
  const sitesByDir = groupBy(sites, ({ file }) => folderOf(file));
  const testsByDir = groupBy(testFunctions, ({ file }) => folderOf(file));
  const coverOf = coverJudge(testFunctions);
  return [...new Set([...sitesByDir.keys(), ...testsByDir.keys()])]
    .sort()
    .map((dir) => ({
      dir,
      goroutines: sitesByDir.get(dir)?.filter(({ test }) => !test).length ?? 0,
      ...coverOf(testsByDir.get(dir) ?? []),
    }))
    .filter(({ dir, goleak }) => sitesByDir.has(dir) || goleak !== 'none');
}

/** A line for each package that starts goroutines. */
export function describeCovers({ packages }: GoroutineScan): string[] {
  return packages
    .filter(({ goroutines }) => goroutines > 0)
    .map(({ dir, goroutines, goleak }) => `${dir}: ${goroutines} started, goleak ${goleak}`);
}
