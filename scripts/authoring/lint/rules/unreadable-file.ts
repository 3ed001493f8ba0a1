import { skillBody } from '../examples.js';
import type { Rule } from '../rule.js';

export const rule: Rule = {
  id: 'unreadable-file',
  severity: 'error',
  description:
    'A binary file, a file over 1 MiB, a symlink that loops or leads nowhere, or Markdown too tangled to parse. ' +
    'It is skipped, and the rest is checked. Outside what the client loads, this is a warning.',
  given: skillBody('Deploy.'),
  bad: { 'skills/deploy/notes.md': { symlink: 'notes.md' } },
  good: { 'skills/deploy/notes.md': { symlink: 'SKILL.md' } },
  *check({ docs, manifests, symlinks, pluginAt, isAside, isLoaded }) {
    for (const { file, source, markdown } of docs) {
      const severity = isLoaded(file) ? 'error' : 'warning';
      if (source.unreadable) {
        yield {
          file,
          severity,
          message: `Not checked, because ${source.unreadable}.`,
          fix: 'Split or remove it, or list it under "ignore".',
        };
      } else if (markdown.tangledAt !== undefined) {
        const message = 'Part of this file was not checked, because it is too long, dense or deeply nested to finish quickly.';
        yield {
          file,
          at: markdown.tangledAt,
          severity: 'warning',
          message,
          fix: 'Break it up with headings, or put data in a code fence.',
        };
      }
    }
    for (const { json } of manifests) {
      const { file, source } = json;
      if (source.unreadable) yield { file, message: `Not checked, because ${source.unreadable}.`, fix: 'Save it as a JSON file.' };
    }
    for (const { file, target, loops } of symlinks) {
      if ((target !== undefined && !loops) || isAside(file) || !pluginAt(file)) continue;
      // A link back to the plugin's own folder gives it the second path that some other clients want.
      const isSecondPath = target === pluginAt(file)?.dir && !/[\\/](skills|commands|agents)[\\/]/.test(file.slice(target?.length));
      yield {
        file,
        severity: isSecondPath ? 'info' : undefined,
        message: `This symlink ${loops ? 'forms a loop' : 'leads nowhere'}.`,
        fix: 'Point it at a real file, or remove it.',
      };
    }
  },
};
