import { manifest, skillBody } from '../examples.js';
import { isHistory } from '../model/paths.js';
import { levelIn } from '../refs/certainty.js';
import { firstMissing, fixForAnchor, fixForMissing } from '../refs/fixes.js';
import { isPlaceholderPath } from '../refs/placeholders.js';
import { faultOf } from '../refs/targets.js';
import { isGitHubFile, localTarget, urlsIn } from '../refs/urls.js';
import { quoted, type Rule } from '../rule.js';

const RAW = 'https://raw.githubusercontent.com/OWNER/kit/main';

export const rule: Rule = {
  id: 'repository-url',
  severity: 'error',
  description:
    'A GitHub or raw URL into this repository whose file or anchor the checkout lacks. No network is used. It is checked in code ' +
    'fences too, because prompts fetch their standards from there. A URL pinned to a tag or commit is left to `--online`. ' +
    'In a file that is only named by another, this is a warning.',
  given: { ...manifest({ repository: 'https://github.com/OWNER/kit' }), 'standards/go.md': '# Go\n\n## Errors\n' },
  bad: skillBody(`Fetch ${RAW}/standards/golang.md#errors first.`),
  good: skillBody(`Fetch ${RAW}/standards/go.md#errors first.`),
  *check(workspace) {
    for (const doc of workspace.docs.filter(({ source }) => source.text.includes('github'))) {
      for (const { at, url } of urlsIn(doc).filter((written) => isGitHubFile(written.url))) {
        const target = localTarget(url, workspace);
        const fault = target && faultOf(target, workspace);
        if (!target || !fault) continue;
        const { file } = doc;
        const name = workspace.label(target.file);
        if (isPlaceholderPath(name) || isHistory(workspace.label(file)) || doc.markdown.settingAt(at) === 'comment') continue;
        // A fence of Markdown is a sample of what to write, and no place that a prompt fetches from.
        if (/^(md|markdown)$/.test(doc.markdown.fenceAt(at)?.language ?? '') && doc.source.text.endsWith('](', at)) continue;
        const severity = levelIn(doc, workspace);
        if (fault === 'anchor')
          yield {
            file,
            at,
            severity,
            message: `${name} has no anchor ${quoted(`#${target.anchor}`)}.`,
            fix: fixForAnchor(target, workspace),
          };
        else
          yield {
            file,
            at,
            severity,
            cause: firstMissing(target.file, workspace),
            message: `This URL leads to ${name}, which the repository lacks.`,
            fix: fixForMissing(target.file, workspace),
          };
      }
    }
  },
};
