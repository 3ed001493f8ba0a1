// What the adapters of clients other than Claude Code share.

/** The files that a call of `apply_patch` adds, changes, moves or deletes. */
function patchedFiles(patch: string): string[] {
  return [...patch.matchAll(/^[ \t]*\*\*\* (?:(?:Add|Update|Delete) File|Move to): *(.*\S)/gm)].map(([, file = '']) => file);
}

/** The skills are written once, in Claude Code's terms. This tells another client's model how to read them. */
function readingNote(agentTool: string, more = ''): string {
  return (
    `In Ring's skills, \`Agent\` is your ${agentTool} tool, /ring:NAME is the skill NAME, $ARGUMENTS is the user's request, ` +
    `and \${CLAUDE_PLUGIN_ROOT} is the folder two above the skill's own. Run \`ring\` by that name alone.${more}`
  );
}

export = { patchedFiles, readingNote };
