import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leaksOf } from '../../../scripts/audits/leaks/leak.js';
import { mentions, parseStacks } from '../../../scripts/audits/leaks/stacks.js';

// The form that Go 1.21 and later print, with the creator's goroutine.
const NEWER = `--- FAIL: TestPool (0.44s)
    pool_test.go:30: found unexpected goroutines:
        [Goroutine 24 in state sync.Mutex.Lock, 2 minutes, with sync.runtime_SemacquireMutex on top of the stack:
        sync.runtime_SemacquireMutex(0xc000012345?, 0x0?, 0x1?)
        \t/usr/local/go/src/runtime/sema.go:77 +0x25
        example.com/my app/pool.(*Pool[...]).run(...)
        \t/home/a b/app/pool/pool.go:41
        golang.org/x/sync/errgroup.(*Group).Go.func1()
        \t/home/a b/app/vendor/golang.org/x/sync/errgroup/errgroup.go:78 +0x56
        created by golang.org/x/sync/errgroup.(*Group).Go in goroutine 22
        \t/home/a b/app/vendor/golang.org/x/sync/errgroup/errgroup.go:75 +0x96
         Goroutine 25 in state select, with database/sql.(*DB).connectionOpener on top of the stack:
        database/sql.(*DB).connectionOpener(0xc0001, {0x6f1, 0xc0002})
        \t/usr/local/go/src/database/sql/sql.go:1218 +0x87
        created by database/sql.OpenDB in goroutine 22
        \t/usr/local/go/src/database/sql/sql.go:791 +0x165
        ]
FAIL`;

test.each([NEWER, NEWER.replaceAll('\n', '\r\n')])("the blocking line is the project's own, below the runtime's (%#)", (output) => {
  expect(leaksOf('/home/a b/app', 'pool', parseStacks(output + output))).toMatchObject([
    {
      state: 'sync.Mutex.Lock',
      count: 1,
      blocked_at: { file: 'pool/pool.go', line: 41, function: 'example.com/my app/pool.(*Pool[...]).run' },
      created_at: { function: 'golang.org/x/sync/errgroup.(*Group).Go', external: true },
      tests: ['TestPool'],
    },
    { blocked_at: { file: 'sql.go', external: true }, created_at: { function: 'database/sql.OpenDB' } },
  ]);
});

test.each([
  ['database/sql.(*DB).connectionOpener', true],
  ['sql.OpenDB', true],
  ['database/sql.*', true],
  ['sql.Open', false],
  ['ql.OpenDB', false],
])('the safe name %s matches: %s', (name, expected) => {
  expect(mentions(parseStacks(NEWER)[1], name)).toBe(expected);
});

test('whatever the tests print around the dump, the same stacks are read', () => {
  const frames = (output) => parseStacks(output).map(({ id, frames, creator }) => ({ id, frames, creator }));
  const noise = fc
    .array(fc.oneof(fc.string(), fc.constantFrom('\t/app/x.go:3 +0x1', 'created by main.f', ']')))
    .map((lines) => lines.join('\n'));
  fc.assert(
    fc.property(noise, noise, (before, after) => void expect(frames(`${before}\n${NEWER}\n${after}`)).toEqual(frames(NEWER))),
    { seed: 7 },
  );
});
