// Whether a package's tests would notice a leak.
import type { Place } from '../../shared/place.js';
import { goImports } from '../syntax/go-imports.js';
import { childrenOf, descendantsOf, fieldOf, lineOf } from '../syntax/nodes.js';
import type { SyntaxNode } from '../syntax/parser.js';
import { folderOf } from './paths.js';
import type { ScannedFile } from './walk.js';

/** `package`: VerifyTestMain. `every-test` and `some-tests`: VerifyNone. */
export type Cover = 'package' | 'every-test' | 'some-tests' | 'none';

/** A function of a test file, or a helper that calls goleak. */
export interface TestFunction extends Place {
  name: string;
  /** `name` in its own package, `folder.Name` for an import whatever its alias, and `.Name` for a method. */
  calls: Set<string>;
}

export interface PackageCover {
  goleak: Cover;
  tests: number;
  /** Tests that call both VerifyNone and t.Parallel, so that goleak sees their neighbours' goroutines. */
  parallel_conflicts: Place[];
}

export function testFunctionsIn({ file, root }: ScannedFile): TestFunction[] {
  const imports = goImports(root);
  const alias = imports.find(({ path }) => path === 'go.uber.org/goleak')?.name;
  if (alias === undefined && !file.endsWith('_test.go')) return [];
  const nameOf = (callee: SyntaxNode | undefined): string => {
    if (callee?.type === 'identifier') return alias === '.' && /^(Verify|Find$)/.test(callee.text) ? `goleak.${callee.text}` : callee.text;
    const operand = fieldOf(callee, 'operand');
    const imported = operand?.type === 'identifier' ? imports.find(({ name }) => name === operand.text) : undefined;
    return `${imported?.path.split('/').at(-1) ?? ''}.${fieldOf(callee, 'field')?.text ?? ''}`;
  };
  return childrenOf(root)
    .filter((node) => node.type === 'function_declaration')
    .map((node) => {
      const calls = descendantsOf(node, 'call_expression').map((call) => nameOf(fieldOf(call, 'function')));
      return { name: fieldOf(node, 'name')?.text ?? '', file, line: lineOf(node), calls: new Set(calls) };
    });
}

function callsHelper({ file, calls }: TestFunction, helper: TestFunction): boolean {
  const folder = folderOf(helper.file);
  return calls.has(`${folder.split('/').at(-1)}.${helper.name}`) || (folder === folderOf(file) && calls.has(helper.name));
}

const isTest = ({ name, file }: TestFunction): boolean => file.endsWith('_test.go') && /^Test(?!\p{Ll})/u.test(name);

/** Returns the judge of one package's functions. `all` may hold helpers through which its tests reach goleak. */
export function coverJudge(all: TestFunction[]): (own: TestFunction[]) => PackageCover {
  const reaches = (...checks: string[]): ((caller: TestFunction) => boolean) => {
    const helpers = all.filter((helper) => !isTest(helper) && checks.some((check) => helper.calls.has(check)));
    return (caller) => checks.some((check) => caller.calls.has(check)) || helpers.some((helper) => callsHelper(caller, helper));
  };
  const guardsPackage = reaches('goleak.VerifyTestMain', 'goleak.Find');
  const guardsTest = reaches('goleak.VerifyNone', 'goleak.Find');
  return (own) => {
    const tests = own.filter((test) => isTest(test) && test.name !== 'TestMain');
    const guarded = tests.filter(guardsTest);
    const perTest = guarded.length === 0 ? 'none' : guarded.length === tests.length ? 'every-test' : 'some-tests';
    return {
      goleak: own.some((test) => isTest(test) && test.name === 'TestMain' && guardsPackage(test)) ? 'package' : perTest,
      tests: tests.length,
      parallel_conflicts: guarded.filter(({ calls }) => calls.has('.Parallel')).map(({ file, line }) => ({ file, line })),
    };
  };
}
