import { REPO_ROOT, readFile } from '../support/project.js';

/** The page's first code block that holds `text`. */
export function example(page: string, text: string): string {
  const blocks = [...readFile(REPO_ROOT, `docs/${page}.md`).matchAll(/^```\w*\n([^]*?)^```$/gm)];
  const block = blocks.find(([, body]) => body.includes(text));
  if (!block) throw new Error(`docs/${page}.md has no code block with ${text}`);
  return block[1];
}
