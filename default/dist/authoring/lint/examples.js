// Generated from scripts/authoring/lint/examples.ts by `npm run compile`. Do not edit.
export function withFrontmatter(frontmatter, body = "Deploy the service.") {
  return `---
${frontmatter}
---
${body}
`;
}
export function skillHead(frontmatter) {
  return { "skills/deploy/SKILL.md": withFrontmatter(frontmatter) };
}
export function skillBody(body, folder = "") {
  return { [`${folder}skills/deploy/SKILL.md`]: withFrontmatter("description: Use when deploying.", body) };
}
export function agent(more = "", folder = "") {
  const frontmatter = `name: checker
description: Checks a release.
${more}`.trim();
  return { [`${folder}agents/checker.md`]: withFrontmatter(frontmatter, "Check the release.") };
}
export function manifest(fields, folder = "") {
  return {
    [`${folder}.claude-plugin/plugin.json`]: JSON.stringify({
      name: "kit",
      version: "1.0.0",
      description: "Deploys.",
      author: { name: "Acme" },
      ...fields
    })
  };
}
export function marketplace(plugins, name = "acme") {
  return { ".claude-plugin/marketplace.json": JSON.stringify({ name, description: "Our plugins.", owner: { name: "Acme" }, plugins }) };
}
export function hooks(event, command, folder = "") {
  return { [`${folder}hooks/hooks.json`]: JSON.stringify({ hooks: { [event]: [{ hooks: [{ type: "command", command }] }] } }) };
}
