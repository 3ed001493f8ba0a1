// Generated from scripts/authoring/lint/schemas/settings.ts by `npm run compile`. Do not edit.
import { s } from "../../../shared/schema.js";
import { hookEventsSchema } from "./hooks.js";
import { anything, flag, text, texts } from "./parts.js";
const OTHER_KEYS = `advisorModel agent agentPushNotifEnabled allowAllClaudeAiMcps allowManagedHooksOnly allowManagedMcpServersOnly
  allowManagedPermissionRulesOnly allowedChannelPlugins allowedHttpHookUrls allowedMcpServers askUserQuestionTimeout autoCompactEnabled
  autoCompactWindow autoConnectIde autoInstallIdeExtension autoMemoryDirectory autoMemoryEnabled autoMode autoScrollEnabled
  autoUpdatesChannel availableModels awaySummaryEnabled awsAuthRefresh awsCredentialExport axScreenReader blockedMarketplaces
  browserExternalPageTools channelsEnabled claudeMd claudeMdExcludes companyAnnouncements crossSessionInbound defaultShell
  deniedMcpServers dialogExpiry diffTool disableAgentView disableArtifact disableAutoMode disableBrowserExternalNavigation
  disableBundledSkills disableClaudeAiConnectors disableCommandPluginSources disableDeepLinkRegistration disableMobileSimulatorTools
  disableRemoteControl disableSideloadFlags disableSkillShellExecution disableWorkflows editorMode effortLevel emojiCompletionEnabled
  enableArtifact enableWorkflows enforceAvailableModels externalEditorContext fallbackModel fastMode fastModePerSessionOptIn
  feedbackSurveyRate fileCheckpointingEnabled fileSuggestion footerLinksRegexes forceLoginGatewayUrl forceLoginMethod forceLoginOrgUUID
  forceRemoteSettingsRefresh gcpAuthRefresh httpHookAllowedEnvVars includeGitInstructions inputNeededNotifEnabled isolatePeerMachines
  keybindingFlavor language minimumVersion modelOverrides otelHeadersHelper parentSettingsBehavior permissionExplainerEnabled
  plansDirectory pluginConfigs pluginSuggestionMarketplaces pluginTrustMessage policyHelper prUrlTemplate preferredNotifChannel
  prefersReducedMotion processWrapper promptSuggestionEnabled remote remoteControlAtStartup requiredMaximumVersion
  requiredMinimumVersion respectGitignore respondToBashCommands showClearContextOnPlanAccept showThinkingSummaries showTurnDuration
  skillListingBudgetFraction skillListingMaxDescChars skillOverrides skipAutoPermissionPrompt skipDangerousModePermissionPrompt
  skipWebFetchPreflight spellcheck spinnerTipsEnabled spinnerTipsOverride spinnerVerbs sshConfigs sshHostAllowlist
  strictKnownMarketplaces strictPluginOnlyCustomization subagentStatusLine switchModelsOnFlag syncClaudeAiSkills
  syntaxHighlightingDisabled teammateDefaultModel teammateMode terminalProgressBarEnabled terminalTitleFromRename theme tui ultracode
  useAutoModeDuringPlan verbose viewMode vimInsertModeRemaps voice voiceEnabled wheelScrollAccelerationEnabled
  workflowKeywordTriggerEnabled workflowSizeGuideline worktree wslInheritsWindowsSettings`.split(/\s+/);
const map = s.optional(s.record(s.unknown()));
export const settingsSchema = s.object({
  ...Object.fromEntries(OTHER_KEYS.map((key) => [key, anything])),
  $schema: text,
  permissions: s.optional(
    s.object({
      allow: texts,
      ask: texts,
      deny: texts,
      additionalDirectories: texts,
      defaultMode: s.optional(s.enum(["default", "manual", "acceptEdits", "auto", "dontAsk", "bypassPermissions", "plan"])),
      disableBypassPermissionsMode: anything,
      disableAutoMode: anything
    })
  ),
  hooks: s.optional(hookEventsSchema),
  env: map,
  model: text,
  outputStyle: text,
  apiKeyHelper: text,
  statusLine: s.optional(s.object({ type: s.enum(["command"]), command: s.string() }, { additionalProperties: true })),
  attribution: map,
  sandbox: map,
  enabledPlugins: map,
  extraKnownMarketplaces: map,
  enabledMcpjsonServers: texts,
  disabledMcpjsonServers: texts,
  enableAllProjectMcpServers: flag,
  includeCoAuthoredBy: flag,
  disableAllHooks: flag,
  alwaysThinkingEnabled: flag,
  cleanupPeriodDays: s.optional(s.integer())
});
