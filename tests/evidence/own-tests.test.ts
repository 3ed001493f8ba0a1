import { describe, expect, test } from 'vitest';
import { pairTests } from '../../scripts/evidence/compare-runs.js';
import { ownTests, testEdits } from '../../scripts/evidence/own-tests.js';
import { snapshotTree, type FileChange } from '../../scripts/git/tree.js';
import { testsNamed, type TestCase } from '../../scripts/project/runners/results.js';
import { scratchRepo, writeFiles, type Files } from '../support/project.js';

/** `FILE > NAME`, with a leading `!` for a test that failed. */
function cases(...ids: string[]): TestCase[] {
  return ids.map((text) => {
    const id = text.replace(/^!/, '');
    const [file, name] = id.split(' > ');
    return { id, file, name: name.replace(/\[.*| \(\d\)|\/.*/, ''), status: text === id ? 'passed' : 'failed' };
  });
}

describe('tests of two runs are paired', () => {
  const edited: FileChange[] = [{ path: 'a', status: 'modified' }];
  const uuid = (digit: string) => '00000000-0000-0000-0000-000000000000'.replaceAll('0', digit);
  test.each<[string, string[], string[], FileChange[], string[], string[]]>([
    ['a failing row added above its namesakes', ['a > t', 'a > t (2)'], ['!a > t', 'a > t (2)', 'a > t (3)'], edited, [], ['a > t']],
    ['the failing one of three deleted', ['!a > t', 'a > t (2)', 'a > t (3)'], ['a > t', 'a > t (2)'], edited, ['a > t'], []],
    ["Go's repeated subtests", ['!a > T/x', 'a > T/x#01'], ['a > T/x'], edited, ['a > T/x'], []],
    ['any id in an untouched file', ['a > t[kiwi]', 'a > at 7'], ['a > at 9', 'a > t[fig]'], [], [], []],
    ['fewer random ids than before', ['a > t[kiwi]', 'a > t[plum]'], ['a > t[fig]'], [], ['a > t[plum]'], []],
    ['a random id in an edited file', [`a > t[${uuid('1')}]`], [`a > t[${uuid('b')}]`, 'a > u'], edited, [], ['a > u']],
    ['a row swapped for another', ['a > t[1]'], ['a > t[2]'], edited, ['a > t[1]'], ['a > t[2]']],
    ['a renamed file', ['a > t'], ['b > t'], [{ path: 'b', oldPath: 'a', status: 'renamed' }], [], []],
  ])('%s', (_, before, after, changes, gone, added) => {
    const [old, now] = [cases(...before), cases(...after)];
    const { later, earlier } = pairTests(old, now, changes);
    expect(old.filter((each) => !later.has(each)).map(({ id }) => id)).toEqual(gone);
    expect(now.filter((each) => !earlier.has(each)).map(({ id }) => id)).toEqual(added);
  });
});

test('a Rust test can be cited without its module', () => {
  expect(testsNamed(cases('src/a.rs > a::tests::lone', 'src/a.rs > a::tests::alone'), 'lone')).toMatchObject([{ name: 'a::tests::lone' }]);
});

function changeOf(before: Files, after: Files) {
  const root = scratchRepo(before);
  writeFiles(root, after);
  return { root, base: 'HEAD', tree: snapshotTree(root) };
}

describe("a change's own tests", () => {
  const two = "test('one', () => {\n  is(1);\n});\n\ntest('two', () => {\n  is(2);\n});\n";
  const rust =
    'fn f() -> u8 {\n    7\n}\n#[cfg(test)]\nmod tests {\n    #[test]\n    fn one() {\n        is(1);\n    }\n    #[test]\n    fn two() {\n        is(2);\n    }\n}\n';
  test.each<[string, string, string, [string, string], string[], string[]]>([
    ['an edited body', 'a.test.js', two, ['is(2)', 'is(3)'], ['two'], []],
    ['a removed line', 'a.test.js', two, ['  is(1);\n', ''], ['one'], []],
    ['a line made a comment', 'a.test.js', two, ['is(1)', '// is(1)'], ['one'], []],
    ['a comment put around a line', 'a.test.js', two, ['  is(2);\n', '  /*\n  is(2);\n  */\n'], ['two'], []],
    ['an assertion that loads a module', 'a.test.js', two, ['is(1);', "is(1);\n  is(require('x').y);"], ['one'], []],
    ['an import and a comment', 'a.test.js', two, ['test(', "import x from 'x';\n// Note.\ntest("], [], []],
    ['a table at the top', 'a.test.js', `const rows = [1];\n${two}`, ['[1]', '[1, 2]'], [], ['one', 'two']],
    ['a row of test.each', 'a.test.js', two.replace("test('two'", "test.each([\n  [1],\n])('two'"), ['[1],', '[1],\n  [2],'], ['two'], []],
    [
      'a row of parametrize',
      'test_a.py',
      'def one():\n    pass\n\n@p(\n    [1],\n)\ndef two():\n    pass\n',
      ['[1]', '[1, 2]'],
      ['two'],
      [],
    ],
    ['a test inside a source file', 'src/lib.rs', rust, ['is(2)', 'is(3)'], ['two'], []],
    ['only the code above such tests', 'src/lib.rs', rust, ['7', '8'], [], []],
  ])('%s', (_, file, text, [from, to], written, affected) => {
    const run = cases(`${file} > one`, `${file} > two`);
    const own = ownTests(changeOf({ [file]: text }, { [file]: text.replace(from, to) }), run, run);
    expect([own.written, own.affected].map((some) => some.map(({ name }) => name))).toEqual([written, affected]);
  });

  test.each([
    ['a snapshot', 'test/__snapshots__/a.test.js.snap'],
    ['an expected file', 'test/golden/x.txt'],
  ])('%s affects the tests that use it', (_, data) => {
    const change = changeOf({ 'test/a.test.js': `// Reads golden/*.\n${two}`, 'test/b.test.js': two, [data]: '1' }, { [data]: '2' });
    const run = cases('test/a.test.js > one', 'test/b.test.js > one');
    expect(ownTests(change, run, run)).toEqual({ written: [], affected: [run[0]] });
  });

  test('new files are told apart before they have run', () => {
    const change = changeOf({}, { 'test/a.js': two, 'test/helper.js': 'exports.x = 1;', 'src/lib.rs': rust, 'src/a.js': 'test(1);' });
    expect(testEdits(change, [])).toEqual({ testFiles: ['src/lib.rs', 'test/a.js'], support: ['test/helper.js'] });
  });
});
