// Whether an edit to the tests asks anything new of the code. One that follows a rename or a lint rule does not.
import { childrenOf, fieldOf } from '../../code/syntax/nodes.js';
import { grammarOf, loadParser, type SyntaxNode } from '../../code/syntax/parser.js';
import { MAX_SOURCE_BYTES } from '../../code/syntax/source-files.js';
import { calleeOf, expressionOf, isLiteral, isText } from '../../evidence/mutation/syntax.js';
import { isTestMaterial, type Change } from '../../evidence/own-tests.js';
import { changedFiles, changedLines, diffText, readFromTree } from '../../git/tree.js';
import { groupBy } from '../../shared/group-by.js';

const DECLARES_TEST = /^(test|it|describe|suite|specify)(\.\w+)*$|^t\.(Run|test)$/;
const ASSERTS = /^(expect|assert\w*|self\.assert\w+|pytest\.(raises|warns)|(assert|require|t)\.\w+(\.\w+)?)$/;
const ASSERTS_NOTHING = /^t\.(Helper|Parallel|Cleanup|TempDir|Setenv|Logf?|end|plan)$/;
/** Their arguments are a path or a message. */
const TAKES_NO_INPUT = /^(require|import|t\.(Error|Fatal|Log)f?)$/;
const NOT_RUN = /^(import_\w+|future_import_statement|type|type_\w+|interface_declaration)$/;
const TABLES = /^(array|list|tuple|literal_value)$/;

/** True where the tests gain a test, an assertion, a row of a table or a literal value, and where Ring cannot tell. */
export async function addsChecks({ root, base, tree }: Change, sources: string[]): Promise<boolean> {
  const before: string[][] = [];
  const after: string[][] = [];
  for (const change of changedFiles(root, base, tree).filter(({ path }) => isTestMaterial(path))) {
    const [old, now] = [readFromTree(root, base, change.oldPath ?? change.path), readFromTree(root, tree, change.path)];
    const [oldChecks, checks] = [await checksIn(change.path, old), await checksIn(change.path, now)];
    if (oldChecks && checks) {
      before.push(oldChecks);
      after.push(checks);
    } else if (now && (now.includes(0) || changedLines(root, base, tree, change).length > 0)) return true;
  }
  // A text in a test may follow a rename in the code.
  const patch = diffText(root, base, tree, { paths: sources, context: 0 });
  const [removed, added] = [wordsIn(patch, /^-(?!-- ).*/gm), wordsIn(patch, /^\+(?!\+\+ ).*/gm)];
  const keyOf = (check: string): string =>
    check.startsWith('"') ? check.replace(/\b[A-Za-z_]\w+/g, (word) => (removed.has(word) === added.has(word) ? word : '*')) : check;
  const known = groupBy(before.flat(), keyOf);
  return after.flat().some((check) => known.get(keyOf(check))?.pop() === undefined);
}

function wordsIn(patch: string, lines: RegExp): Set<string> {
  return new Set(patch.match(lines)?.join('\n').match(/\w+/g));
}

async function checksIn(file: string, bytes: Buffer | undefined): Promise<string[] | undefined> {
  const grammar = grammarOf(file);
  if (!bytes) return [];
  if (!grammar || bytes.length > MAX_SOURCE_BYTES) return undefined;
  return (await loadParser(grammar)).parse(bytes.toString(), (top) => {
    if (top.hasError) return undefined;
    const checks: string[] = [];
    const open = [top];
    for (let node = open.pop(); node; node = open.pop()) {
      const { check, parts } = read(node);
      if (check) checks.push(check);
      for (const part of parts) open.push(part);
    }
    return checks;
  });
}

/** What this node counts as, and its parts that may count too. */
function read(node: SyntaxNode): { check?: string; parts: SyntaxNode[] } {
  const [callee, expression, parts] = [calleeOf(node), expressionOf(node), childrenOf(node)];
  const isDocString = expression !== undefined && isText(expression);
  if (NOT_RUN.test(node.type) || isDocString) return { parts: [] };
  if (isLiteral(node) || node.type === 'regex') return { check: node.text.replace(/['`]/g, '"'), parts: [] };
  // A test may get another title.
  if (DECLARES_TEST.test(callee)) return { check: 'test', parts: childrenOf(fieldOf(node, 'arguments')).filter((part) => !isText(part)) };
  if (/^(function|method)_de/.test(node.type) && /^(test|Example|Fuzz)/i.test(fieldOf(node, 'name')?.text ?? ''))
    return { check: 'test', parts };
  const isAssertion = node.type === 'assert_statement' || (ASSERTS.test(callee) && !ASSERTS_NOTHING.test(callee));
  const check = isAssertion ? 'assertion' : TABLES.test(node.parent?.type ?? '') ? 'row' : undefined;
  return { check, parts: TAKES_NO_INPUT.test(callee) ? [] : parts };
}
