import path from 'node:path';
import { expect, test } from 'vitest';
import { readJunit } from '../../../scripts/project/runners/junit.js';
import { testsNamed } from '../../../scripts/project/runners/results.js';
import { scratchDir } from '../../support/project.js';

test('a failing test that is named like its file is a test, and a class that does not load is not', async () => {
  const root = scratchDir({
    'test_sum.py': '',
    'junit.xml': `<testsuite>
      <testcase classname="test_sum" name="test_sum" file="test_sum.py" line="2"><failure message="assert 1 == 2"/></testcase>
      <testcase classname="shop.CartTest" name="shop.CartTest"><error message="No such class"/></testcase>
    </testsuite>`,
  });
  expect(await readJunit({ root, cwd: root }, [path.join(root, 'junit.xml')])).toMatchObject({
    cases: [{ id: 'test_sum.py > test_sum', status: 'failed' }],
    loadErrors: [{ where: 'shop.CartTest' }],
  });
});

test.each(['testSum with data set #1', 'testSum with data set &quot;a &gt; b&quot;', 'testSum()', 'testSum(int, int)[2]', 'testSum[1-2]'])(
  '%s is found by its bare name',
  async (name) => {
    const cases = [name, 'testSumAll'].map((each) => `<testcase classname="CartTest" name="${each}"/>`);
    const root = scratchDir({ 'junit.xml': `<testsuite>${cases.join('')}</testsuite>` });
    const all = (await readJunit({ root, cwd: root }, [path.join(root, 'junit.xml')]))?.cases ?? [];
    expect(testsNamed(all, 'CartTest::testSum')).toEqual([all[0]]);
  },
);
