// What other subcommands use. It loads third-party packages, so a command.ts imports it on demand.
export type { CodeSymbol } from '../analyze/api.js';
export { Codebase } from './abstractions/codebase.js';
export { fileOf } from './abstractions/model.js';
export { describeCodebase, scanAbstractions, type AbstractionScan, type Named } from './abstractions/scan.js';
export { exportedSurface, publicMembersOf } from './abstractions/surface.js';
export { inTest, type Use } from './abstractions/usage.js';
export { auditTarget, awaitExplorers, currentRun, describeRun, firstLines, isInScope, writePlan } from './audit-run.js';
export { describeDependency, scanDependencies, type Dependency, type DependencyScan } from './dependencies/scan.js';
export type { Cover } from './goleak-cover.js';
export { scanGoroutines, type GoroutineScan } from './goroutines.js';
export { existingFolder, folderOf, groupBy, pathMatcher, placeOf, type Site } from './walk.js';
