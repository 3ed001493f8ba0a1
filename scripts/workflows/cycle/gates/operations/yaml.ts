import { messageOf } from '../../../../shared/errors.js';

/** The file's documents, or why it does not parse. Tags such as Compose's `!reset` and GitLab's `!reference` are accepted. */
export async function parseYaml(file: string, text: string): Promise<{ documents: unknown[]; problems: string[] }> {
  const yaml = await import('js-yaml');
  const anyTag = (['scalar', 'sequence', 'mapping'] as const).map((kind) => new yaml.Type('!', { kind, multi: true }));
  try {
    return { documents: yaml.loadAll(text, null, { schema: yaml.DEFAULT_SCHEMA.extend(anyTag) }), problems: [] };
  } catch (error) {
    const isPlaced = error instanceof yaml.YAMLException && error.mark;
    return { documents: [], problems: [isPlaced ? `${file}:${error.mark.line + 1}: ${error.reason}.` : `${file}: ${messageOf(error)}.`] };
  }
}
