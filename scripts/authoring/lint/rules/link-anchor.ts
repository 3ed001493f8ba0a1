import { skillBody } from '../examples.js';
import { levelIn } from '../refs/certainty.js';
import { fixForAnchor } from '../refs/fixes.js';
import { faultyPaths, isSavedPage } from '../refs/targets.js';
import { quoted, type Rule } from '../rule.js';

export const rule: Rule = {
  id: 'link-anchor',
  severity: 'error',
  description:
    "An anchor that no heading or HTML `id` of the target gives, by GitHub's way of making slugs. In a file that is only named by another this is a warning, and in a reference that was saved from a site it is a note.",
  given: { 'skills/deploy/steps.md': '# Steps\n\n## 2. Roll back (fast)\n' },
  bad: skillBody('See [step 2](steps.md#roll-back).'),
  good: skillBody('See [step 2](steps.md#2-roll-back-fast).'),
  *check(workspace) {
    for (const target of faultyPaths(workspace).filter(({ fault }) => fault === 'anchor')) {
      const { doc, at, file, anchor = '' } = target;
      const message = `${file === doc.file ? 'This file' : workspace.label(file)} has no anchor ${quoted(`#${anchor}`)}.`;
      yield {
        file: doc.file,
        at,
        message,
        cause: `${doc.file} ${file}`,
        fix: fixForAnchor(target, workspace),
        severity: isSavedPage(doc) ? 'info' : levelIn(doc, workspace),
      };
    }
  },
};
