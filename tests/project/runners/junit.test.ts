import path from 'node:path';
import { expect, test } from 'vitest';
import { readJunit } from '../../../scripts/project/runners/junit.js';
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
