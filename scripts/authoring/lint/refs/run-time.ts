// Files that a plugin makes under its own folder as it runs, so that a checkout lacks them.
import path from 'node:path';
import { memoized, oncePer } from '../caches.js';
import { contains } from '../model/paths.js';
import { shippedText } from '../model/shipped.js';
import { lineAround } from '../model/source.js';
import type { Plugin, Workspace } from '../model/types.js';

/** The words before a path that is written. */
export const WRITES = /\b(create|mkdir|write|save|back ?up|store|append|output)s?\b[^.`]{0,40}`?$/i;
/** A redirection, or a command or call that writes, up to the path's last folder. */
const WRITTEN_BY_CODE = /(\S\s+>>?|\b(touch|tee( -a)?|(cp|mv) \S+|write_?(File|text|json)\w*\(.{0,60})|\s(-o|--out(put)?))[ =]?\S*$/i;
const SAID_TO_BE_MADE = /\b(git-?ignored|(auto-?)?generated|(created|written) (by|on|at|when|during))\b/i;
/** Code and prompts are written by the author, whatever is said near them. */
const DATA = /\.(jsonl?|ya?ml|toml|ini|conf|env|txt|csv|log|db|sqlite3?|lock|pid|local\.md)$|^\.[^.]+$/i;
const MAX_MENTIONS = 50;

const verdicts = oncePer((workspace: Workspace) =>
  memoized((plugin: Plugin) => {
    const texts = shippedText(workspace).flatMap(({ file, text }) => (contains(plugin.dir, file) ? [text] : []));
    return memoized((name: string) => texts.some((text) => makes(text, name)));
  }),
);

function makes(text: string, name: string): boolean {
  for (let at = text.indexOf(name), seen = 0; at >= 0 && seen < MAX_MENTIONS; at = text.indexOf(name, at + 1), seen++) {
    const { before, after } = lineAround(text, at, at + name.length);
    if (/[\w.-]$/.test(before)) continue;
    const lead = before.replace(/[^\s`]*$/, '');
    if (WRITES.test(lead) || WRITTEN_BY_CODE.test(before.slice(-200)) || SAID_TO_BE_MADE.test(before + after)) return true;
  }
  return false;
}

/** Whether this is a data file that some prompt or script of the plugin writes, or that has a sample to copy beside it. */
export function isMadeAtRunTime(file: string, plugin: Plugin, workspace: Workspace): boolean {
  const name = path.basename(file);
  if (!DATA.test(name)) return false;
  const hasSample = workspace.disk
    .entries(path.dirname(file))
    .some((entry) => entry.name.replace(/[._-](example|sample|template)/, '') === name);
  return hasSample || verdicts(workspace)(plugin)(name);
}
