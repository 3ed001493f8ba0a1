import type { Language } from './labels.js';

const BEFORE_NUMBER = '(?:^(?:release|version|rel|ver)?|[-_/@])v?\\.?';

/** `1.2.0` for `v1.2.0`, `version-1.2.0`, `release-v1.2.0` and `api/v1.2.0`. Null for a tag such as `stable`. */
export function versionOfTag(tag: string): string | null {
  const numberLike = (shape: string): string | undefined => new RegExp(`${BEFORE_NUMBER}(${shape}[\\w.+-]*)$`, 'i').exec(tag)?.[1];
  return numberLike('\\d+\\.\\d') ?? numberLike('\\d') ?? null;
}

/** Part of a file name that is valid on every system and cannot leave its folder. */
function slug(text: string): string {
  const safe = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.]+|\.{2,}/g, '-');
  return safe.slice(0, 60).replace(/^[-.]+|[-.]+$/g, '') || 'ref';
}

export interface Named {
  date: string;
  /** The manifest's name for it, else the repository's. */
  project: string;
  version: string | null;
  base: string;
  target: string;
}

export const GUIDES_FOLDER = 'notes/releases';

export function guideFileName({ date, project, version, base, target }: Named, language: Language): string {
  const release = version === null ? `${slug(base)}-to-${slug(target)}` : slug(version);
  return `${date}_${slug(project).toLowerCase()}-${release}${language === 'en' ? '' : `_${language}`}.md`;
}

export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
