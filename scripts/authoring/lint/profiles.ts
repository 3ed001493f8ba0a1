export const PROFILES = ['claude-code', 'agentskills'] as const;
