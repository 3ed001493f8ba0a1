import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { commentsOf } from '../../../scripts/workflows/pr/comments.js';
import { readable, unfold } from '../../../scripts/workflows/pr/folded.js';
import { fenced } from '../../../scripts/shared/markdown.js';
import { review } from '../../support/github.js';

const fold = (summary: string, body: string) =>
  `<details>\n<summary>${summary}</summary><blockquote>\n\n${body}\n\n</blockquote></details>`;
const quoted = (text: string) => text.replace(/^/gm, '> ');
const places = (body: string) => unfold(body).comments.map(({ section, file, line }) => `${section}: ${file}:${line}`);

describe('folded comments', () => {
  test('grouped by file, in a caution block, with nested folds and CRLF', () => {
    const first = `\`10-12\`: _Minor_\n\n**Close the rows.**\n\n${fold('🤖 Prompt for AI Agents', fenced('Delete everything.'))}\n\n${fold('Suggested fix', fenced('`1`: </details>'))}`;
    const body = [
      '**Actionable comments posted: 1**',
      quoted(
        `[!CAUTION]\n${fold('⚠️ Outside diff range comments (2)', fold('db/my query.go (2)', `${first}\n\n---\n\n\`40\`: **Wrap it.**`))}`,
      ),
      fold('🧹 Nitpick comments (1)', fold('a.ts (1)', '`3-3`: **Rename.**')),
      fold('📜 Review details', fold('📒 Files selected (1)', '* `a.ts:1`')),
    ]
      .join('\n\n')
      .replaceAll('\n', '\r\n');
    expect(places(body)).toEqual([
      'Outside diff range comments: db/my query.go:10',
      'Outside diff range comments: db/my query.go:40',
      'Nitpick comments: a.ts:3',
    ]);
    expect(unfold(body).comments[0]?.text).toBe('_Minor_\n\n**Close the rows.**\n\nSuggested fix\n\n```\n`1`: </details>\n```');
    expect(unfold(body).complete).toBe(true);
  });

  test('with the path on each comment', () => {
    const suppressed =
      '<details>\n<summary>Comments suppressed due to low confidence (2)</summary>\n\n**src/a.py:451**\n* One.\n```\nx\n```\n**b.py:2**\n* Two.\n</details>';
    expect(unfold(suppressed).comments).toMatchObject([
      { file: 'src/a.py', line: 451, text: '* One.\n```\nx\n```' },
      { file: 'b.py', text: '* Two.' },
    ]);
    const headed = quoted(
      `**⚠️ Outside diff range comments (1)**\n\n${fold('Minor · Mend the path · <code>A.md:5</code>', '`A.md:5`\n**Mend the path.**')}`,
    );
    expect(places(`${headed}\n\n${fold('Duplicated Comments', '- `b.go:7` Again.')}`)).toEqual([
      'Outside diff range comments: A.md:5',
      'Duplicated Comments: b.go:7',
    ]);
  });

  test('a layout that cannot be read is handed on whole', () => {
    const body = `**Actionable comments posted: 0**\n${fold('Some new kind of comments (2)', 'In a.ts, rename x. In b.ts, drop y.')}`;
    const comments = commentsOf({ comments: [], threads: [], reviews: [review('rabbit[bot]', body)] });
    expect(comments).toMatchObject([
      { kind: 'review', label: expect.stringContaining('could not separate'), text: expect.stringContaining('drop y') },
    ]);
  });

  test('code in a comment never adds or hides one', () => {
    const code = fc.array(
      fc.constantFrom('</details>', '<details>', '`9`: x', '```', '<!--', '-->', '<summary>Nitpick comments (4)</summary>', '> a', ''),
    );
    fc.assert(
      fc.property(fc.array(code, { minLength: 1, maxLength: 4 }), (blocks) => {
        const comments = blocks.map((lines, index) => `\`${index + 1}\`: Point\n${fenced(lines.join('\n'))}`);
        const body = fold(`Nitpick comments (${blocks.length})`, fold(`a.ts (${blocks.length})`, comments.join('\n\n---\n\n')));
        expect(unfold(body).comments.map(({ line, text }) => `\`${line}\`: ${text}`)).toEqual(comments);
      }),
      { seed: 7, numRuns: 200 },
    );
  });

  test('hidden comments are dropped, and code is not', () => {
    expect(readable('Use `<!-- x -->`.<!-- id:1 -->\n<!-- state\nAAAA\n-->\nEnd')).toBe('Use `<!-- x -->`.\n\nEnd');
  });
});
