// Generated from scripts/hooks/event.ts by `npm run compile`. Do not edit.
export function permission(decision, reason) {
  return { hookSpecificOutput: { hookEventName: "PreToolUse", permissionDecision: decision, permissionDecisionReason: reason } };
}
