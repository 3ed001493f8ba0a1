import yaml from 'js-yaml';
import { InputError, messageOf } from './errors.js';
import { readText, type ReadOptions } from './text-file.js';

/** Plain data only: no dates and no custom tags. */
export function readYaml(file: string, options: ReadOptions = {}): unknown {
  const text = readText(file, options);
  try {
    return yaml.load(text, { schema: yaml.CORE_SCHEMA });
  } catch (error) {
    const where = error instanceof yaml.YAMLException && error.mark ? `:${error.mark.line + 1}` : '';
    const reason = error instanceof yaml.YAMLException ? error.reason : messageOf(error);
    throw new InputError(`${options.label ?? file}${where}: not valid YAML (${reason}).`);
  }
}
