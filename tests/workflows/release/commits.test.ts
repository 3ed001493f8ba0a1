import { expect, test } from 'vitest';
import { classify } from '../../../scripts/workflows/release/commits.js';

test.each([
  ['GitHub', '* fix: a typo\n\n* feat(api)!: drop /v1\n\n* test: more', 'feat(api)!: drop /v1'],
  ['a dashed list', '- refactor!: rename PORT\n- feat!: drop /v1', 'refactor!: rename PORT; feat!: drop /v1'],
  ['git merge --squash', 'commit 1a2b3c4\nAuthor: A\n\n    feat!: drop /v1\n\ncommit 5d6e7f8', 'feat!: drop /v1'],
  [
    'an indented footer',
    'commit 1a2b3c4\n\n    feat: ports\n    \n    BREAKING CHANGE: PORT is required\n    \n    More.',
    'PORT is required',
  ],
  ['two footers', '* feat: a\n\nBREAKING CHANGE: one\n\n* feat: b\n\nBREAKING CHANGE: two', 'one; two'],
])('a breaking change inside a squash commit is found: %s', (_, body, note) => {
  expect(classify('Rework the API (#12)', body)).toMatchObject({ breaking: true, breaking_note: note });
});

test.each([
  ['no mark', 'feat: a', '* feat: a\n\n* fix: b'],
  ['prose', 'fix: a', 'Note!: this is safe'],
  ['reverted within the squash', 'feat: a', '* feat!: drop /v1\n\n* Revert "feat!: drop /v1"'],
  ['an unticked box', 'fix: a', '- [ ] feat!: a breaking feature'],
  ["a dependency's changelog", 'chore(deps): update x to v2', '- feat!: drop Node 16\n<li>fix!: b</li>'],
  ['a quote', 'Bump x', '> feat!: drop Node 16'],
])('a squash commit is not breaking with %s', (_, subject, body) => {
  expect(classify(subject, body).breaking).toBe(false);
});
