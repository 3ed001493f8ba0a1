import { InputError } from '../shared/errors.js';

const MAX_CHARACTERS = 500;

/** The text of `--prompt`, with no control characters. `advice` says where a longer text goes. */
export function cleanPrompt(typed: string | undefined, advice: string): string | undefined {
  const prompt = typed?.replace(/(?![\n\t])\p{Cc}/gu, '').trim();
  const { length } = [...(prompt ?? '')];
  if (length > MAX_CHARACTERS) throw new InputError(`--prompt has ${length} characters; the limit is ${MAX_CHARACTERS}. ${advice}`);
  return prompt || undefined;
}
