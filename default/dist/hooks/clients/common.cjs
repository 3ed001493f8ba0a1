// Generated from scripts/hooks/clients/common.cts by `npm run compile`. Do not edit.
function patchedFiles(patch) {
  return [...patch.matchAll(/^[ \t]*\*\*\* (?:(?:Add|Update|Delete) File|Move to): *(.*\S)/gm)].map(([, file = ""]) => file);
}
function readingNote(agentTool, more = "") {
  return `In Ring's skills, \`Agent\` is your ${agentTool} tool, /ring:NAME is the skill NAME, $ARGUMENTS is the user's request, and \${CLAUDE_PLUGIN_ROOT} is the folder two above the skill's own. Run \`ring\` by that name alone.${more}`;
}
module.exports = { patchedFiles, readingNote };
