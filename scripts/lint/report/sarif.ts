import { pluginPackage } from '../../shared/install.js';
import { RULES } from '../rules/index.js';
import type { LintResult } from '../types.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' };

export function asSarif({ findings }: LintResult): object {
  const rules = RULES.map(({ id, description, severity }) => ({
    id,
    shortDescription: { text: description.replace(/(?<=\.) [A-Z].*/, '') },
    fullDescription: { text: description },
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  const results = findings.map(({ rule, severity, file, line, column, message, mend }) => ({
    ruleId: rule,
    ruleIndex: RULES.findIndex(({ id }) => id === rule),
    level: LEVELS[severity],
    message: { text: `${message} ${mend}` },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
          region: { startLine: line, startColumn: column },
        },
      },
    ],
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'ring lint', version: pluginPackage().version, rules } }, columnKind: 'utf16CodeUnits', results }],
  };
}
