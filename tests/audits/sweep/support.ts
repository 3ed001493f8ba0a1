import { recordAnswer } from '../../../scripts/agents/briefs/record.js';
import { answerBlock } from '../../support/scripted-model.js';

export const CLEAN = { searched: 'Every file.', findings: [], dismissed: [] };

export function answer(root, id, value, relayed = false) {
  return recordAnswer(root, id, answerBlock({ ...CLEAN, ...value }), { relayed });
}

/** The candidates that a brief lists, as an explorer reads them. */
export function candidatesIn(brief) {
  return [...brief.matchAll(/^(\d+)\. (\S+):(\d+) {2}(.*?)(?: {2}\[.*\])?$/gm)].map(([, number, file, line, quote]) => ({
    number: Number(number),
    file,
    line: Number(line),
    quote,
  }));
}

/** An explorer that agrees with every candidate. */
export function confirmAll(brief) {
  const finding = ({ number, ...place }) => ({
    candidates: [number],
    ...place,
    severity: 'HIGH',
    problem: 'It is made by hand.',
    fix: 'Use the library.',
  });
  return { ...CLEAN, findings: candidatesIn(brief).map(finding) };
}

export const SERVICE = {
  'go.mod': 'module example.com/shop\n\ngo 1.19\n\nrequire github.com/LerianStudio/lib-observability v1.0.1\n',
  'orders/orders.go': 'package orders\n\nfunc Place() {\n\tgo notify()\n}\n\nfunc notify() {}\n',
  'billing/billing.go': 'package billing\n\nfunc Charge() {\n\tdefer func() { _ = recover() }()\n}\n',
};
