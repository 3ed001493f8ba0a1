// Keys and tokens that can be told by their form.

const KINDS: [name: string, pattern: RegExp][] = [
  ['an AWS access key', /A[KS]IA[A-Z2-7]{16}\b/],
  ['a GitHub token', /gh[pousr]_[A-Za-z\d]{36,255}|github_pat_\w{80,255}/],
  ['a GitLab token', /glpat-[\w-]{20,255}/],
  ['an Anthropic API key', /sk-ant-[a-z]+\d\d-[\w-]{40,255}/],
  ['an OpenAI API key', /sk-(?:proj|svcacct|admin)-[\w-]{40,255}|sk-[A-Za-z\d]{48}\b/],
  ['a Slack token', /xox[abprs]-\d{8,14}-[A-Za-z\d-]{20,255}/],
  ['a Stripe key', /[sr]k_live_[A-Za-z\d]{24,255}/],
  ['a Google API key', /AIza[\w-]{35}/],
  ['an npm token', /npm_[A-Za-z\d]{36}\b/],
  ['a private key', /PRIVATE KEY-----(?:\s|\\n){1,20}(?:[A-Za-z\d+/=]{60,4000}(?:\s|\\n){0,20}){1,100}/],
];
const ANY = new RegExp(KINDS.map(([, { source }]) => `(${source})`).join('|'), 'g');
/** Every kind has one of these. Few files do, and a search that starts at a rare character is much quicker. */
const MARKS =
  /[_I-](?:(?<=A[KS]I|gh[pousr]_|_pat_|glpat-|xox[abprs]-|k_live_|npm_|E KEY-)|(?<=AI)za|(?<=sk-)(?:ant|proj|svcacct|admin|\w{48}))/;

/** Whether it is random enough to be real, unlike the samples in documentation. */
export function looksRandom(secret: string): boolean {
  const isSample = /example|sample|your|fake|dummy|test|placeholder|changeme|redacted|123456|abcdef|a1b2c3|(.)\1{5}/i.test(
    secret.slice(0, 100),
  );
  return !isSample && new Set(secret).size >= 10;
}

export function credentialsIn(text: string): { at: number; kind: string }[] {
  return [...(MARKS.test(text) ? text.matchAll(ANY) : [])].flatMap((match) => {
    const [kind] = KINDS[match.slice(1).findIndex(Boolean)] ?? [];
    const isInsideData = /[\w+/]/.test(text.charAt(match.index - 1));
    return kind && !isInsideData && looksRandom(match[0]) ? [{ at: match.index, kind }] : [];
  });
}

/** For any text that a finding quotes. */
export function withoutCredentials(text: string): string {
  return MARKS.test(text) ? text.replace(ANY, '[hidden]') : text;
}
