export const TOOLS = `Agent Artifact AskUserQuestion Bash CronCreate CronDelete CronList Edit EndConversation EnterPlanMode EnterWorktree
  ExitPlanMode ExitWorktree Glob Grep ListAgents ListMcpResourcesTool LSP Monitor NotebookEdit PowerShell PushNotification Read
  ReadMcpResourceTool RemoteTrigger ReportFindings ScheduleWakeup SendMessage SendUserFile ShareOnboardingGuide Skill StructuredOutput
  SubagentHandback Task TaskCreate TaskGet TaskList TaskOutput TaskStop TaskUpdate TodoWrite ToolSearch WaitForMcpServers WebFetch
  WebSearch Workflow Write`.split(/\s+/);

/** Earlier versions had these, so a plugin may keep them for those versions. */
export const RETIRED_TOOLS = 'BashOutput KillBash KillShell LS MultiEdit NotebookRead SlashCommand TeamCreate TeamDelete TodoRead'.split(
  ' ',
);

export function isTool(name: string): boolean {
  return TOOLS.includes(name) || RETIRED_TOOLS.includes(name);
}
