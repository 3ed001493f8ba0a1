import { closestMatch } from '../../../shared/similarity.js';

const FAMILIES = ['sonnet', 'opus', 'haiku', 'fable'];
const ALIASES = [...FAMILIES, 'inherit', 'default', 'best', 'opusplan'];

/** What a misspelt model name should be. Undefined for a good one, and for another provider's, which cannot be judged. */
export function meantModel(written: string): string | undefined {
  const name = written.toLowerCase().replace(/\[1m\]$/, '');
  if (name === '' || ALIASES.includes(name) || /[/:@$]/.test(name)) return undefined;
  const alias = closestMatch(name, [...FAMILIES, 'inherit', 'opusplan']);
  if (alias) return alias;
  const words = name.split(/[-._ ]+/).map((word) => (/^\d/.test(word) ? word : (closestMatch(word, ['claude', ...FAMILIES]) ?? word)));
  const family = words.find((word) => FAMILIES.includes(word));
  if (family === undefined || !words.every((word) => ['claude', 'latest', family].includes(word) || /^\d+$/.test(word))) return undefined;
  if (words[0] !== 'claude' || words.length < 3) return family;
  return words.join('-') === name ? undefined : words.join('-');
}
