import { schemaFile, type Derive } from '../../shared/derived.js';
import { table } from '../../shared/markdown.js';
import { answerSchema } from './answer.js';
import { outcomeSchema } from './outcome.js';
import { allReviewers, type Reviewer } from './pool.js';

function whenItSits({ core, needs, sign }: Reviewer): string {
  if (core) return 'Always';
  if (sign)
    return `Unless a small edit ${sign === 'cost' ? 'has no loop, allocation, I/O or concurrency near it' : 'drops no use of any name'}`;
  return needs ? `The project has ${needs.subject}` : 'More than documents changed';
}

function whenItSitsInQuickFix({ quick, needs }: Reviewer): string {
  if (typeof quick === 'object') return `It has a ${quick.subject}`;
  return quick ? 'Always' : needs ? 'As by default' : 'More than documents changed';
}

export const derive: Derive = () => [
  schemaFile('findings', 'Ring review report', outcomeSchema),
  schemaFile('review-answer', "A Ring reviewer's answer", answerSchema),
  {
    region: 'reviewer-table',
    content: table(
      ['Reviewer', 'Looks at', 'Runs by default', 'In a quick fix'],
      allReviewers().map((reviewer) => [`\`${reviewer.name}\``, reviewer.focus, whenItSits(reviewer), whenItSitsInQuickFix(reviewer)]),
    ),
  },
];
