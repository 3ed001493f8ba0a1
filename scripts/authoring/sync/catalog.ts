import path from 'node:path';
import { paragraphs, plain, table } from '../../shared/markdown.js';
import { s } from '../../shared/schema.js';
import { readText } from '../../shared/text-file.js';
import { validated } from '../../shared/validate.js';
import { PLUGIN_FOLDERS, markdownFiles } from './files.js';

const frontmatterSchema = s.object({ name: s.text(), description: s.text() });

/** Each plugin's skills and agents, as the Markdown of docs/catalog.md. */
export async function catalog(root: string): Promise<string> {
  const [{ default: matter }, files] = [await import('gray-matter'), markdownFiles(root)];
  const list = (heading: string, prefix: string, pattern: RegExp): string => {
    const rows = files
      .filter((file) => pattern.test(file))
      .map((file) => {
        const text = readText(path.join(root, file));
        // gray-matter would run a `---js` block.
        const { name, description } = validated(frontmatterSchema, text.startsWith('---\n') ? matter(text).data : {}, file);
        return [`[\`${prefix}${name}\`](../${file})`, plain(description)];
      });
    return table([heading, 'What it is for'], rows);
  };
  return paragraphs(
    ...PLUGIN_FOLDERS.flatMap((plugin) => [
      `## ring-${plugin}`,
      list('Skill', '/ring:', new RegExp(`^${plugin}/skills/[^/]+/SKILL\\.md$`)),
      list('Agent', 'ring:', new RegExp(`^${plugin}/agents/`)),
    ]),
  );
}
