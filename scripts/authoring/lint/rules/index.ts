import type { Rule } from '../rule.js';
import { rule as accidentalArgument } from './accidental-argument.js';
import { rule as accidentalCommand } from './accidental-command.js';
import { rule as agentIgnoredKey } from './agent-ignored-key.js';
import { rule as agentTools } from './agent-tools.js';
import { rule as bodyBudget } from './body-budget.js';
import { rule as bundledFile } from './bundled-file.js';
import { rule as componentName } from './component-name.js';
import { rule as componentPath } from './component-path.js';
import { rule as credential } from './credential.js';
import { rule as descriptionLength } from './description-length.js';
import { rule as descriptionMissing } from './description-missing.js';
import { rule as dispatchCount } from './dispatch-count.js';
import { rule as duplicateKey } from './duplicate-key.js';
import { rule as duplicateName } from './duplicate-name.js';
import { rule as externalUrl } from './external-url.js';
import { rule as fileEncoding } from './file-encoding.js';
import { rule as frontmatterCut } from './frontmatter-cut.js';
import { rule as frontmatterPosition } from './frontmatter-position.js';
import { rule as frontmatterSchema } from './frontmatter-schema.js';
import { rule as frontmatterSyntax } from './frontmatter-syntax.js';
import { rule as hookEvent } from './hook-event.js';
import { rule as hookMatcher } from './hook-matcher.js';
import { rule as hookModule } from './hook-module.js';
import { rule as hookQuoting } from './hook-quoting.js';
import { rule as hookScript } from './hook-script.js';
import { rule as hooksRedeclared } from './hooks-redeclared.js';
import { rule as hooksShadowed } from './hooks-shadowed.js';
import { rule as invisibleCharacter } from './invisible-character.js';
import { rule as letterCase } from './letter-case.js';
import { rule as linkAnchor } from './link-anchor.js';
import { rule as linkTarget } from './link-target.js';
import { rule as listingBudget } from './listing-budget.js';
import { rule as lspServer } from './lsp-server.js';
import { rule as manifestSchema } from './manifest-schema.js';
import { rule as manifestSyntax } from './manifest-syntax.js';
import { rule as marketplaceEntry } from './marketplace-entry.js';
import { rule as marketplaceName } from './marketplace-name.js';
import { rule as mcpServer } from './mcp-server.js';
import { rule as memoryImport } from './memory-import.js';
import { rule as outsidePlugin } from './outside-plugin.js';
import { rule as permissionRule } from './permission-rule.js';
import { rule as pluginRootPath } from './plugin-root-path.js';
import { rule as pluginSource } from './plugin-source.js';
import { rule as portablePath } from './portable-path.js';
import { rule as repositoryUrl } from './repository-url.js';
import { rule as rulePaths } from './rule-paths.js';
import { rule as skillLocation } from './skill-location.js';
import { rule as strayDocument } from './stray-document.js';
import { rule as strictConflict } from './strict-conflict.js';
import { rule as strictValidation } from './strict-validation.js';
import { rule as tableOfContents } from './table-of-contents.js';
import { rule as undeclaredDependency } from './undeclared-dependency.js';
import { rule as unknownDependency } from './unknown-dependency.js';
import { rule as unknownKey } from './unknown-key.js';
import { rule as unknownName } from './unknown-name.js';
import { rule as unknownSuppression } from './unknown-suppression.js';
import { rule as unknownTool } from './unknown-tool.js';
import { rule as unreadableFile } from './unreadable-file.js';
import { rule as versionBump } from './version-bump.js';
import { rule as versionMismatch } from './version-mismatch.js';
import { rule as workflowScript } from './workflow-script.js';

/** In the order in which they run. `unreadable-file` is last, because it tells what the others could not parse. */
export const RULES: Rule[] = [
  fileEncoding,
  frontmatterPosition,
  frontmatterSyntax,
  frontmatterCut,
  duplicateKey,
  frontmatterSchema,
  unknownKey,
  descriptionMissing,
  descriptionLength,
  agentTools,
  unknownTool,
  agentIgnoredKey,
  componentName,
  skillLocation,
  strayDocument,
  linkTarget,
  linkAnchor,
  letterCase,
  pluginRootPath,
  bundledFile,
  outsidePlugin,
  unknownName,
  undeclaredDependency,
  duplicateName,
  dispatchCount,
  repositoryUrl,
  externalUrl,
  tableOfContents,
  manifestSyntax,
  manifestSchema,
  marketplaceName,
  marketplaceEntry,
  pluginSource,
  componentPath,
  strictConflict,
  unknownDependency,
  versionMismatch,
  versionBump,
  hooksRedeclared,
  hooksShadowed,
  hookEvent,
  hookMatcher,
  hookScript,
  hookQuoting,
  hookModule,
  mcpServer,
  lspServer,
  permissionRule,
  memoryImport,
  rulePaths,
  workflowScript,
  accidentalCommand,
  accidentalArgument,
  credential,
  invisibleCharacter,
  portablePath,
  listingBudget,
  bodyBudget,
  strictValidation,
  unknownSuppression,
  unreadableFile,
];
