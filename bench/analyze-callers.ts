// Holds the call graph against the TypeScript compiler, over every function and method with a body under FOLDER.
// The truth is each call or `new` whose callee the type checker resolves to that declaration: what "find all references" is built on.
// Ring's side is its `direct` call edges, found as in any analysis, by searching from the function.
import path from 'node:path';
import ts from 'typescript';
import { isTestFile } from '../scripts/project/file-kinds.js';
import { Cache } from '../scripts/code/program/cache.js';
import { TimeBudget } from '../scripts/code/program/time-budget.js';
import { listTree } from '../scripts/code/program/tree-files.js';
import { buildScope } from '../scripts/code/analyze/scope/scope.js';
import { select } from '../scripts/code/analyze/scope/selection.js';
import { loadSubject } from '../scripts/code/analyze/subject.js';
import { relativePath } from '../scripts/shared/workspace.js';
import { corpusArgument, reportAgainst } from './measure.js';

const root = corpusArgument('npx tsx bench/analyze-callers.ts CORPUS [FOLDER]');
const selection = select(root, { mode: 'files', patterns: [process.argv[3] ?? 'src'], cwd: root });
const files = new Set(selection.files?.filter((file) => /(?<!\.d)\.tsx?$/.test(file) && !isTestFile(file)));
const trees = { base: listTree(root, selection.base), head: listTree(root, selection.head) };
const { targets, references } = await loadSubject(root, new Cache(root), buildScope(root, selection, trees, []), trees, {
  parsing: new TimeBudget(),
  analysis: new TimeBudget(),
});

const found = new Set<string>();
for (const { symbol } of targets.filter(({ symbol }) => symbol.code && !symbol.abstract && files.has(symbol.module.entry.path))) {
  for (const { site, via } of references.head.to(symbol, 'production')) {
    const from = site.within.module.entry.path;
    if (via === 'direct' && site.call && files.has(from))
      found.add(`${from}:${site.node.line} -> ${symbol.module.entry.path} ${symbol.name}`);
  }
}

const config: unknown = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile).config;
const program = ts.createProgram(
  [...files].map((file) => path.join(root, file)),
  ts.parseJsonConfigFileContent(config, ts.sys, root).options,
);
const checker = program.getTypeChecker();
const fileOf = (node: ts.Node): string => relativePath(root, node.getSourceFile().fileName);

/** Functions inside functions are no symbols of Ring's: a change to one is a change to the function around it. */
function isNamedFunction(node: ts.Node): boolean {
  const value = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node) ? node.initializer : node;
  const hasBody = value && ts.isFunctionLike(value) && 'body' in value && value.body && !ts.isAccessor(value);
  return Boolean(hasBody) && !ts.findAncestor(node.parent, ts.isFunctionLike);
}

function calleeOf(node: ts.Node): ts.Node | undefined {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return node.expression;
  return ts.isTaggedTemplateExpression(node) ? node.tag : ts.isJsxOpeningLikeElement(node) ? node.tagName : undefined;
}

const truth = new Set<string>();
function visit(node: ts.Node): void {
  ts.forEachChild(node, visit);
  const callee = calleeOf(node);
  if (!callee) return;
  const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  const symbol = checker.getSymbolAtLocation(name);
  const declarations: readonly (ts.Declaration | undefined)[] =
    ts.isNewExpression(node) || callee.kind === ts.SyntaxKind.SuperKeyword
      ? [ts.isCallLikeExpression(node) ? checker.getResolvedSignature(node)?.declaration : undefined]
      : ((symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? []);
  const line = node.getSourceFile().getLineAndCharacterOfPosition(name.getStart()).line + 1;
  for (const declaration of declarations) {
    if (!declaration || !files.has(fileOf(declaration))) continue;
    const isConstructor = ts.isConstructorDeclaration(declaration);
    if (isConstructor ? ts.findAncestor(declaration.parent, ts.isFunctionLike) : !isNamedFunction(declaration)) continue;
    truth.add(
      `${fileOf(node)}:${line} -> ${fileOf(declaration)} ${isConstructor ? 'constructor' : (ts.getNameOfDeclaration(declaration)?.getText() ?? 'default')}`,
    );
  }
}
for (const source of program.getSourceFiles()) if (files.has(fileOf(source))) visit(source);

const [wrong, missed] = [[...found].filter((edge) => !truth.has(edge)), [...truth].filter((edge) => !found.has(edge))];
if (process.env.VERBOSE) console.log([...wrong.map((edge) => `wrong  ${edge}`), ...missed.map((edge) => `missed ${edge}`)].join('\n'));
const [wrongShare, missedShare] = [(100 * wrong.length) / found.size, (100 * missed.length) / truth.size];
console.log(
  `${files.size} files, ${truth.size} calls: precision ${(100 - wrongShare).toFixed(1)}%, recall ${(100 - missedShare).toFixed(1)}%`,
);
reportAgainst('wrong edges', wrongShare, 10, '%');
reportAgainst('missed calls', missedShare, 10, '%');
