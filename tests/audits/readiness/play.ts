// A small Python service, and its explorers.
import { command } from '../../../scripts/audits/readiness/command.js';
import { answerExplorers, cite } from '../../support/audits.js';

export const SERVICE = {
  'app.py':
    'app = Flask(__name__)\n\ndef order(id):\n    return db.execute("SELECT * FROM orders WHERE id = " + id)\n\napp.run(debug=True)\n',
};

export const readiness = async (root, name, ...args) => command.subcommands[name].run(args, root);
export const dimensionsIn = (brief) => /^Your dimensions: (.*)\.$/m.exec(brief)[1].split(', ');

export function finding(root, rule, severity, text) {
  return { ...cite(root, 'app.py', text), rule, severity, problem: `A ${rule} problem.`, fix: 'Fix it.', changes_behaviour: true };
}

/** `closes` is the dimension whose explorer dismisses its first candidate. */
export function round(root, run, { findings = [], skipped = [], unproven = [], closes = '' } = {}) {
  answerExplorers(root, run, (brief) => {
    const ids = dimensionsIn(brief);
    const sections = ids.map((id) => ({
      id,
      status: findings.some(({ rule }) => rule === id) ? 'gaps' : skipped.includes(id) ? 'not-applicable' : 'compliant',
      reason: 'Read it all.',
      evidence: { file: 'app.py', line: 9, quote: unproven.includes(id) ? 'backup()' : 'Flask(__name__)' },
    }));
    const dismissed = ids.includes(closes) ? [{ candidates: [1], reason: 'It is a parameter now.' }] : [];
    return { sections, dismissed, findings: findings.filter(({ rule }) => ids.includes(rule)) };
  });
  return readiness(root, 'next');
}
