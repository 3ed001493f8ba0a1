import { isOffline } from '../../../shared/install.js';
import { count } from '../../../shared/markdown.js';
import { memoized } from '../caches.js';
import { skillBody } from '../examples.js';
import { Markdown } from '../markdown/document.js';
import { decoded } from '../model/paths.js';
import type { Verdict } from '../refs/online.js';
import { isGitHubFile, localTarget, urlsIn, type WrittenUrl } from '../refs/urls.js';
import { quoted, type Problem, type Rule } from '../rule.js';

const withoutAnchor = (url: string): string => url.replace(/#.*/, '');

export const rule: Rule = {
  id: 'external-url',
  severity: 'error',
  description:
    'A URL that answers 404 or 410, redirects without end, or is raw Markdown without the anchor. A rate limit or another refusal ' +
    'is a note that its state is unknown. No answer at all is a warning.',
  needs: '--online',
  bad: skillBody('Follow https://example.com/gone.'),
  good: skillBody('Follow https://example.com/guide.'),
  async check(workspace) {
    if (!workspace.options.online) return [];
    const { checkUrls, isOffLimits } = await import('../refs/online.js');
    const { timeout_seconds = 10, concurrency = 6, skip = [] } = workspace.config.online ?? {};
    const wanted = workspace.docs.flatMap(urlsIn).filter((written) => {
      const { url } = written;
      return (
        URL.canParse(url) &&
        !isOffLimits(new URL(url)) &&
        !skip.some((start) => url.startsWith(start)) &&
        !localTarget(url, workspace) &&
        isMeant(written)
      );
    });
    if (isOffline()) {
      const message = `${count(wanted.length, 'URL')} not checked, because RING_OFFLINE is set.`;
      return wanted
        .slice(0, 1)
        .map(({ doc, at }) => ({ file: doc.file, at, severity: 'info', message, fix: 'Unset it, or drop --online.' }));
    }
    const verdicts = await checkUrls(
      wanted.map(({ url }) => withoutAnchor(url)),
      { timeoutMs: Math.ceil(timeout_seconds * 1000), concurrency },
    );
    const parsed = memoized((text: string) => new Markdown(text, 0));
    return wanted.flatMap(({ doc, at, url }) => {
      const fault = faultOf(url, verdicts.get(withoutAnchor(url)), parsed);
      return fault ? [{ file: doc.file, at, ...fault }] : [];
    });
  },
};

/** A URL in code is mostly an example or an API's base, unless it names a document. */
function isMeant({ doc: { markdown }, at, url }: WrittenUrl): boolean {
  const isDocument = isGitHubFile(url) || withoutAnchor(url).endsWith('.md');
  const setting = markdown.settingAt(at);
  return setting === 'prose' || setting === 'frontmatter' || (isDocument && setting !== 'comment');
}

function faultOf(url: string, verdict: Verdict | undefined, parsed: (text: string) => Markdown): Omit<Problem, 'file'> | undefined {
  if (verdict?.state === 'broken') return { message: `${quoted(url)} is broken: ${verdict.reason}.`, fix: 'Correct or remove it.' };
  if (verdict?.state !== 'ok') {
    const severity = verdict?.state === 'unreachable' ? 'warning' : 'info';
    return {
      severity,
      message: `The state of ${quoted(url)} is unknown: ${verdict?.reason}.`,
      fix: 'Try again later, or list it under "online.skip".',
    };
  }
  const anchor = decoded(new URL(url).hash.slice(1)).toLowerCase();
  if (verdict.markdown === undefined || /^(l\d+.*)?$/.test(anchor) || parsed(verdict.markdown).hasAnchor(anchor)) return undefined;
  return { message: `The page has no anchor ${quoted(`#${anchor}`)}.`, fix: 'Name a heading that it has.' };
}
