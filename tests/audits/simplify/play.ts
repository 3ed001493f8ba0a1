// Runs `ring simplify` in this process, and plays its explorers.
import { command } from '../../../scripts/audits/simplify/command.js';
import { answerExplorers, cite } from '../../support/audits.js';

export const START = ['start', '--constraint', 'The Quote function', '--protect', 'api.go'];

export async function simplify(root, name, ...args) {
  return command.subcommands[name].run(args, root);
}

/** The candidates that a brief lists. */
export function candidatesIn(brief) {
  const lines = brief.matchAll(/^(\d+)\. (\S+):(\d+) {2}(\S+) {2}\[([\w-]+):/gm);
  return [...lines].map(([, number, file, line, name, smell]) => ({ number: Number(number), file, line: Number(line), name, smell }));
}

export function kill(root, file, name, smell, more = {}) {
  const word = name.split('.').at(-1);
  const evidence = [cite(root, 'quote.go', 'order := ')];
  const declaration = cite(
    root,
    file,
    /^(Order\w+|Taxer|Clock|Shipper)$/.test(name) ? `type ${word} ` : `${name.includes('.') ? ')' : 'func'} ${word}(`,
  );
  return {
    ...declaration,
    severity: 'LOW',
    problem: 'It does no work.',
    fix: 'Inline it.',
    name,
    smell,
    verdict: 'kill',
    public_impact: 'none',
    evidence,
    ...more,
  };
}

/**
 * One round. `verdicts` gives, by name, the fields of a kill or of a keep; the other candidates become reviews.
 * `unaided` gives more findings by the explorer's title.
 */
export async function round(root, run, verdicts = {}, unaided = {}) {
  answerExplorers(root, run, (brief, label) => {
    const candidates = candidatesIn(brief);
    const isKept = ({ name }) => verdicts[name]?.ground !== undefined;
    return {
      findings: [
        ...candidates
          .filter((each) => !isKept(each))
          .map(({ number, file, name, smell }) =>
            kill(root, file, name, smell, { candidates: [number], ...(verdicts[name] ?? { verdict: 'review' }) }),
          ),
        ...(unaided[label] ?? []),
      ],
      dismissed: candidates
        .filter(isKept)
        .map(({ number, name }) => ({ candidates: [number], reason: 'It earns its place.', ...verdicts[name] })),
    };
  });
  return simplify(root, 'next');
}
