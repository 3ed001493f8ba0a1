// Generated from scripts/authoring/lint/rules/frontmatter-position.ts by `npm run compile`. Do not edit.
import { skillHead, withFrontmatter } from "../examples.js";
export const rule = {
  id: "frontmatter-position",
  severity: "error",
  description: "Frontmatter that does not start on the first line, is never closed, or opens with something other than `---`. The client takes it for body text, and a plugin's skill is then not listed. A `---js` block is never run.",
  fixable: true,
  bad: { "skills/deploy/SKILL.md": `
${withFrontmatter("description: Use when deploying.")}` },
  good: skillHead("description: Use when deploying."),
  *check({ headed }) {
    for (const { kind, doc } of headed) {
      const { file, frontmatter, source } = doc;
      const { state, faultAt: at } = frontmatter;
      if (kind === "rule" && !/^paths:/m.test(source.text)) continue;
      if (state === "unclosed") {
        yield { file, message: "The frontmatter is never closed, so the client reads none of it.", fix: 'End it with a line of "---".' };
      } else if (state === "foreign") {
        yield {
          file,
          message: 'The client reads only YAML frontmatter that opens with exactly "---".',
          fix: 'Write YAML between two lines of "---".'
        };
      } else if (state === "misplaced") {
        const autofix = source.text.slice(0, at).trim() === "" ? { start: 0, end: at, text: "" } : void 0;
        yield {
          file,
          at,
          message: "Something stands before the frontmatter, so the client reads none of it.",
          fix: 'Start the file with "---".',
          autofix
        };
      }
    }
  }
};
